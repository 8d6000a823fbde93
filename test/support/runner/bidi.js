const { EventEmitter, once } = require('node:events');
const { WebSocket } = require('ws');

/** A WebDriver BiDi connection: `send` resolves with a command's result, and `events` emits by method name. */
async function connect(url) {
  const socket = new WebSocket(url);
  await once(socket, 'open');
  const events = new EventEmitter();
  const replies = new EventEmitter();
  let lastId = 0;

  socket.on('message', (text) => {
    const message = JSON.parse(text);
    if (message.type === 'event') events.emit(message.method, message.params);
    else replies.emit(message.id, message);
  });

  async function send(method, params = {}) {
    const id = ++lastId;
    socket.send(JSON.stringify({ id, method, params }));
    const [{ error, message, result }] = await once(replies, id);
    const failure = error ? message : result.exceptionDetails?.text;
    if (error || failure) throw new Error(`${method}: ${failure}`);
    return result;
  }

  /** Runs a function in the browser, with arguments that survive JSON. */
  const call = (target, action, ...args) =>
    send('script.evaluate', {
      target,
      expression: `(${action})(...${JSON.stringify(args)})`,
      awaitPromise: true,
    });

  return { send, call, events };
}

module.exports = { connect };
