// The connection to the host. It comes back by itself after a drop, or after the phone has slept.

const VERSION = 1;
const RETRY_MS = 700;
const SLOW_RETRY_MS = 4000;
const PING_MS = 2500;
const SILENCE_MS = 7000;
const QUICK_TRIES = 8; // after these, the host is taken to have gone
const MOST_TRIES = 200;

const address = `${location.origin.replace("http", "ws")}${location.pathname.replace(/\/(index\.html)?$/, "")}`;

/** Read or write a stored value. A browser may refuse storage, and the page then does without. */
export function stored(storage, key, value) {
  try {
    return value === undefined ? window[storage].getItem(key) : window[storage].setItem(key, value);
  } catch {
    return null;
  }
}

/** Passes each message to `receive`, and also {type: "dropped", seemsGone} whenever a connection fails. */
export class Connection {
  constructor(receive) {
    this.receive = receive;
    this.token = stored("sessionStorage", address) ?? stored("localStorage", address);
    this.ownsSeat = !!stored("sessionStorage", address);
    this.name = null;
    this.socket = null;
    this.isWanted = this.isSeated = false;
    this.failures = 0;
    setInterval(() => this.check(), PING_MS);
    document.addEventListener("visibilitychange", () => document.hidden || this.wake());
    window.addEventListener("online", () => this.wake());
  }

  /** A tab takes its own seat back at once. It takes another tab's if that is free, or is the same person's. */
  join(name, isSamePerson) {
    this.ownsSeat ||= isSamePerson;
    this.name = name;
    this.isWanted = true;
    this.open();
  }

  send(type, fields) {
    if (this.isSeated) this.socket.send(JSON.stringify({ type, ...fields }));
  }

  open() {
    this.abandon();
    const socket = (this.socket = new WebSocket(address));
    const hello = { type: "hello", version: VERSION, name: this.name, token: this.token, takes_over: this.ownsSeat };
    this.heard = Date.now();
    socket.onopen = () => socket.send(JSON.stringify(hello));
    socket.onmessage = (event) => this.take(JSON.parse(event.data));
    socket.onclose = () => this.drop();
  }

  take(message) {
    this.heard = Date.now();
    if (message.type === "welcome") {
      this.isSeated = this.ownsSeat = true;
      this.failures = 0;
      this.name = message.name;
      this.token = message.token;
      for (const storage of ["sessionStorage", "localStorage"]) stored(storage, address, message.token);
    } else if (message.type === "closed") {
      this.isWanted = false;
      this.abandon();
    }
    this.receive(message);
  }

  drop() {
    this.abandon();
    const seemsGone = ++this.failures > QUICK_TRIES;
    if (this.failures < MOST_TRIES) this.retry = setTimeout(() => this.open(), seemsGone ? SLOW_RETRY_MS : RETRY_MS);
    this.receive({ type: "dropped", seemsGone });
  }

  abandon() {
    clearTimeout(this.retry);
    this.isSeated = false;
    if (!this.socket) return;
    this.socket.onopen = this.socket.onmessage = this.socket.onclose = null;
    this.socket.close(4000); // not the usual code, which would say that the player has left
    this.socket = null;
  }

  check() {
    if (this.socket && !document.hidden && Date.now() - this.heard > SILENCE_MS) this.drop();
    else this.send("ping");
  }

  wake() {
    if (this.socket) this.check();
    else if (this.isWanted) this.open();
  }
}
