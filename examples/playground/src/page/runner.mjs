/* global WORKER_SOURCE */

const TIME_LIMIT_SECONDS = 2;

const workerURL = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));

const TOO_SLOW = {
  title: `Stopped after ${TIME_LIMIT_SECONDS} seconds`,
  detail: 'Look for a loop that never ends, a slow regex, or a promise that never settles.',
};

const NO_WORKER = {
  title: 'The playground cannot run here',
  detail: 'The browser did not let it start a worker.',
};

/**
 * Runs the worker's tasks, one at a time. Each gets a new worker, so that nothing that a template
 * does outlasts it. A new task cancels the one before, whose answer then never comes.
 */
export class Runner {
  #stop = () => {};

  cancel() {
    this.#stop();
  }

  /** Calls `onAnswer` with the task's result, or with `{ problem: { title, detail, source? } }`. */
  run(task, input, onAnswer) {
    this.cancel();
    const worker = new Worker(workerURL);
    // The answer has a channel of its own, because a template can call the worker's `postMessage`.
    const { port1: answers, port2 } = new MessageChannel();
    let timer;
    const finish = (answer) => {
      this.cancel();
      onAnswer(answer);
    };
    this.#stop = () => {
      clearTimeout(timer);
      worker.onerror = answers.onmessage = null;
      answers.close();
      worker.terminate();
    };
    worker.onerror = () => finish({ problem: NO_WORKER });
    answers.onmessage = ({ data }) => {
      if (data !== 'started') return finish(data);
      worker.onerror = null;
      timer = setTimeout(finish, TIME_LIMIT_SECONDS * 1000, { problem: TOO_SLOW });
    };
    worker.postMessage({ task, input }, [port2]);
  }
}
