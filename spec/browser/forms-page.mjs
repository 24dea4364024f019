/* global document */
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { Both, compile, Fields, Form, Optional, Range, Transform } from 'hashema';
import { en } from 'hashema/messages';
import { createElement as h, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';

const photo = Optional(Transform(Both(File, Fields({ size: Range(1, 100) })), (file) => file.name));
const order = compile(
  Form({ name: String, items: [{ qty: Number }], news: Boolean, photo, untouched: photo }),
  { messages: en },
);

const frame = document.body.appendChild(document.createElement('iframe')).contentWindow;

/** The form's fields, in a FormData and Files that an iframe has made. */
function fromAnotherRealm(form) {
  const formData = new frame.FormData();
  for (const [name, value] of new FormData(form)) {
    formData.append(name, value instanceof File ? new frame.File([value], value.name) : value);
  }
  return formData;
}

function Order() {
  const { register, handleSubmit, formState } = useForm({
    resolver: standardSchemaResolver(order),
  });
  const [data, setData] = useState();
  const { name, items } = formState.errors;
  const onSubmit = handleSubmit((resolved, { target }) =>
    setData({ resolved, fromAnotherRealm: order.parse(fromAnotherRealm(target)) }),
  );
  const input = (field, type) => h('input', { type, ...register(field) });
  const show = (id, value) => h('pre', { id }, JSON.stringify(value));
  return h(
    'form',
    { onSubmit },
    ...['name', 'items.0.qty', 'items.1.qty'].map((field) => input(field, 'text')),
    input('news', 'checkbox'),
    input('photo', 'file'),
    input('untouched', 'file'),
    h('button', null, 'Send'),
    name && show('errors', { name: name.message, qty: items?.[1]?.qty.message }),
    data && show('data', data),
  );
}

createRoot(document.body.appendChild(document.createElement('div'))).render(h(Order));
