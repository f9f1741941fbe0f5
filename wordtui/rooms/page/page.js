// The page's state: which screen shows, and what each message from the host does.

import { Connection, stored } from "./connection.js";
import { Alphabet, byId, counted, playerRow, replay, roundName, setText } from "./dom.js";
import { Results } from "./results.js";
import { Round } from "./round.js";

const STATUS_NOTES = { ready: "ready", finished: "finished", late: "plays next round", away: "away", rival: "computer" };
const GONE = "The host cannot be reached. The room may have closed.";

const room = { connection: new Connection(receive), welcome: null, alphabet: null };
let state = null;
let startsAt = null;
let round = null;
let results = null; // of that round, once it is over
let trouble = ""; // what the banner says
let isCutOff = false;

const handlers = {
  welcome(welcome) {
    Object.assign(room, { welcome, alphabet: new Alphabet(welcome.word_list.capitals) });
    [trouble, isCutOff] = ["", false];
  },
  state(message) {
    state = message;
    startsAt = state.starts_in === null ? null : Date.now() + state.starts_in * 1000;
    if (round && round.number !== state.round) round = results = null;
    round?.showCounts(state);
    showLobby();
  },
  start(start) {
    if (round?.number === start.round) return round.catchUp(start);
    results = null;
    round = new Round(start, room);
    round.showCounts(state);
  },
  judged: (judged) => round?.judged(judged),
  shared: (shared) => round?.share(shared),
  result: (result) => (results ??= new Results(result, round.rows, room)),
  pong: ({ elapsed }) => elapsed !== null && round?.setElapsed(elapsed),
  dropped: ({ seemsGone }) => ([trouble, isCutOff] = [seemsGone ? GONE : "Reconnecting…", seemsGone]),
  // A stored seat that cannot be had is no news to someone who has yet to give a name.
  closed: ({ reason }) => ([trouble, isCutOff] = [room.connection.name === null ? "" : reason, true]),
};

function receive(message) {
  handlers[message.type]?.(message);
  show();
}

function screenName() {
  if (!state) return "join";
  if (state.phase === "countdown" && !isCutOff) return "countdown";
  return results ? "results" : round ? "play" : "lobby";
}

function show() {
  const name = screenName();
  setText("banner", trouble);
  byId("banner").hidden = !trouble;
  byId("banner").classList.toggle("floating", name === "play" && !isCutOff);
  if (name === "play") round.tick(isCutOff);
  if (name === "countdown") showCountdown();
  if (state) showWhatIsNext();
  if (!byId(name).hidden) return;
  for (const screen of document.querySelectorAll("main")) screen.hidden = screen.id !== name;
  const hasKeyboard = name === "play" && matchMedia("(pointer: fine)").matches;
  (hasKeyboard ? byId("word") : byId(name).querySelector("h1")).focus();
}

function showLobby() {
  const { name: own, rules, scoring_rule: scoringRule } = room.welcome;
  const row = ({ name, status, count, total }) => {
    const progress = state.phase === "playing" && status !== "late" && counted(count, "word");
    const notes = [name === own && "you", name === state.leader && "host", progress, STATUS_NOTES[status]];
    const hasTotal = state.round > (state.phase === "playing" ? 1 : 0);
    return playerRow({ name, isOwn: name === own, notes, figure: hasTotal ? total : "" });
  };
  byId("members").replaceChildren(...[...state.members].sort((one, other) => other.total - one.total).map(row));
  setText("lobby-title", roundName(state, state.round + (state.phase === "playing" ? 0 : 1)));
  setText("rules", `Boggle ${rules}`);
  setText("how", `Spell words through tiles that touch, at a side or a corner. Longer words score more. ${scoringRule}`);
  for (const id of ["play-title", "results-round"]) setText(id, roundName(state, state.round));
}

function showCountdown() {
  const count = String(Math.max(Math.ceil((startsAt - Date.now()) / 1000), 1));
  if (byId("count").textContent !== count) replay(byId("count"), "beat");
  setText("count", count);
  setText("countdown-title", roundName(state, state.round + 1));
}

function whatIsNext() {
  if (state.round === state.rounds) return state.phase === "playing" ? "The last round has begun." : "";
  if (state.phase === "playing") return "This round has begun. You play from the next one.";
  if (startsAt !== null) return `Next round in ${Math.max(Math.ceil((startsAt - Date.now()) / 1000), 1)}`;
  if (!state.players_needed) return `Waiting for ${state.leader} to start`;
  const present = state.members.filter(({ status }) => status !== "away" && status !== "rival").length;
  return `Waiting for ${counted(Math.max(state.players_needed - present, 1), "more player")}`;
}

function showWhatIsNext() {
  const isReady = state.members.some(({ name, status }) => name === room.welcome.name && status === "ready");
  for (const id of ["lobby-status", "results-status"]) setText(id, isCutOff ? "" : whatIsNext());
  for (const [id, label] of [["ready", "I’m ready"], ["next", "Ready for the next round"]]) {
    setText(id, isReady ? "✓ Ready" : label);
    byId(id).disabled = isReady;
    byId(id).hidden = isCutOff || state.phase === "playing" || (state.leader === null && startsAt === null);
  }
}

byId("name").value = stored("localStorage", "name") ?? "";
byId("join-form").onsubmit = (event) => {
  event.preventDefault();
  const name = byId("name").value;
  room.connection.join(name, name === stored("localStorage", "name"));
  stored("localStorage", "name", name);
};
byId("ready").onclick = byId("next").onclick = () => room.connection.send("ready");
document.onkeydown = ({ key, ctrlKey, metaKey }) => {
  if (screenName() === "play" && /^\p{L}$/u.test(key) && !ctrlKey && !metaKey) byId("word").focus();
};
if (room.connection.token) room.connection.join(null, false);
else show();
setInterval(show, 200);
