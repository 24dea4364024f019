// The page's own words, beside hashema's tables. The translations are model-written.
import { de, en, es, fr } from 'hashema/messages';

export const LANGUAGES = {
  en: {
    messages: en,
    labels: {
      name: 'Name',
      email: 'Email',
      password: 'Password',
      again: 'Password again',
      age: 'Age (optional)',
      avatar: 'Picture (optional)',
      news: 'Send me news',
    },
    says: {
      signUp: 'Sign up',
      welcome: 'Welcome',
      taken: 'This name is taken',
      differ: 'The passwords differ',
      image: 'Choose an image of at most 1 MB',
    },
  },
  de: {
    messages: de,
    labels: {
      name: 'Name',
      email: 'E-Mail',
      password: 'Passwort',
      again: 'Passwort wiederholen',
      age: 'Alter (freiwillig)',
      avatar: 'Bild (freiwillig)',
      news: 'Neuigkeiten erhalten',
    },
    says: {
      signUp: 'Registrieren',
      welcome: 'Willkommen',
      taken: 'Dieser Name ist vergeben',
      differ: 'Die Passwörter stimmen nicht überein',
      image: 'Bitte ein Bild von höchstens 1 MB wählen',
    },
  },
  es: {
    messages: es,
    labels: {
      name: 'Nombre',
      email: 'Correo',
      password: 'Contraseña',
      again: 'Repite la contraseña',
      age: 'Edad (opcional)',
      avatar: 'Foto (opcional)',
      news: 'Recibir novedades',
    },
    says: {
      signUp: 'Registrarse',
      welcome: 'Hola',
      taken: 'Este nombre ya está en uso',
      differ: 'Las contraseñas no coinciden',
      image: 'Elige una imagen de 1 MB como máximo',
    },
  },
  fr: {
    messages: fr,
    labels: {
      name: 'Nom',
      email: 'E-mail',
      password: 'Mot de passe',
      again: 'Confirmer le mot de passe',
      age: 'Âge (facultatif)',
      avatar: 'Photo (facultative)',
      news: 'Recevoir les nouveautés',
    },
    says: {
      signUp: 'S’inscrire',
      welcome: 'Bienvenue',
      taken: 'Ce nom est déjà pris',
      differ: 'Les mots de passe diffèrent',
      image: 'Choisissez une image de 1 Mo au plus',
    },
  },
};
