// A round in play: the clock, the board, the words tried, and everyone's counts.

import { PlayableBoard } from "./board.js";
import { byId, counted, element, playerChip, replay, setText } from "./dom.js";

const HURRY_SECONDS = 10;
const CONFIRM_MS = 3000;

export class Round {
  constructor(start, { welcome, alphabet, connection }) {
    Object.assign(this, { number: start.round, rows: start.rows, welcome, alphabet, connection });
    this.unjudged = [];
    this.isFinished = false;
    this.board = new PlayableBoard(byId("board"), start.rows, alphabet, {
      changed: (letters) => this.showLetters((byId("word").value = alphabet.upper(letters))),
      submitted: (word) => this.tryWord(word),
    });
    byId("word").value = "";
    byId("word").oninput = () => this.showTyped();
    byId("word-form").onsubmit = (event) => this.submitTyped(event);
    byId("enter").onmousedown = (event) => event.preventDefault(); // so that the phone's keyboard stays open
    byId("finish").onclick = () => this.askToFinish();
    this.say("muted", `Drag across ${start.min_length} or more letters`);
    this.catchUp(start);
  }

  /** Take the host's account of the round, and send again whatever the host did not get. */
  catchUp(start) {
    this.tries = new Map(start.tries.map((judged) => [judged.word, judged]));
    this.shared = start.shared;
    this.listed = [...this.shared, ...start.tries.filter((judged) => judged.verdict === "found")];
    this.timeLimit = start.time_limit;
    this.setElapsed(start.elapsed);
    for (const word of this.unjudged.splice(0)) if (!this.tries.has(word) && !start.is_over) this.send(word);
    if (this.isFinished) this.connection.send("finish", { round: this.number });
    this.isFinished ||= start.is_finished;
    this.showWords();
  }

  // The wall clock, unlike performance.now(), runs on while a phone sleeps.
  setElapsed(seconds) {
    this.began = Date.now() - seconds * 1000;
  }

  get timeLeft() {
    return this.timeLimit === null ? null : Math.max(this.timeLimit - (Date.now() - this.began) / 1000, 0);
  }

  get isOpen() {
    return !this.isFinished && this.timeLeft !== 0;
  }

  tryWord(word) {
    if (!this.isOpen) return;
    if (!this.connection.isSeated) this.say("muted", this.alphabet.upper(word), "will be sent once you are back");
    this.send(word);
  }

  send(word) {
    this.unjudged.push(word);
    this.connection.send("word", { round: this.number, word });
  }

  judged(judged) {
    const { word, verdict, points, remark } = judged;
    const isGood = verdict === "found";
    this.unjudged.shift();
    if (verdict && !this.tries.has(word)) this.tries.set(word, judged);
    if (verdict) this.timeLimit = judged.time_limit;
    if (isGood) this.listed.push(judged);
    if (isGood && navigator.userActivation?.hasBeenActive) navigator.vibrate?.(15);
    this.board.flash(word, isGood);
    const shown = this.alphabet.upper(word);
    if (isGood) this.say("good", `✓ ${shown} +${points}`, remark);
    else this.say(verdict === "repeated" ? "muted" : "bad", `✗ ${shown}`, remark);
    this.showWords();
  }

  share(shared) {
    this.listed.push(shared);
    this.showWords();
  }

  askToFinish() {
    if (Date.now() < this.confirmBy) {
      this.isFinished = true;
      this.connection.send("finish", { round: this.number });
    }
    this.confirmBy = Date.now() + CONFIRM_MS;
  }

  showTyped() {
    const words = byId("word").value.split(/[\s,]+/);
    if (words.length > 1) byId("word").value = words.at(-1);
    for (const word of words.slice(0, -1).filter(Boolean)) this.tryWord(this.alphabet.lower(word));
    const letters = this.alphabet.lower(words.at(-1));
    this.board.show(this.board.trace(letters));
    this.showLetters(this.alphabet.upper(letters));
  }

  submitTyped(event) {
    event.preventDefault();
    byId("word").value += " ";
    this.showTyped();
  }

  showLetters(letters) {
    if (letters) this.say("spelling", letters);
    else if (byId("message").className === "spelling") this.say("", "");
  }

  say(tone, headline, more = "") {
    byId("message").replaceChildren(element("strong", "", headline), element("small", "", more));
    replay(byId("message"), tone);
  }

  showScore(score, unit) {
    setText("score", score);
    setText("score-unit", unit);
  }

  showWords() {
    const score = [...this.tries.values()].reduce((sum, judged) => sum + judged.points, 0);
    if (this.welcome.scoring !== "team") this.showScore(score, Math.abs(score) === 1 ? "point" : "points");
    const words = [...new Set(this.listed.map(({ word }) => word))].reverse();
    const chip = (word) => element("li", this.tries.has(word) ? "own" : "", this.alphabet.upper(word));
    byId("found").replaceChildren(...words.map(chip));
  }

  showCounts({ members, team_score: teamScore }) {
    const playing = members.filter(({ status }) => status !== "late").sort((one, other) => other.count - one.count);
    playing.sort((one, other) => (other.name === this.welcome.name) - (one.name === this.welcome.name));
    const chip = ({ name, count, status }) => {
      const isOwn = name === this.welcome.name;
      const note = { away: " (away)", finished: " ✓" }[status] ?? "";
      const made = playerChip(name, count + note, isOwn);
      made.setAttribute("aria-label", `${isOwn ? "You" : name}: ${counted(count, "word")}${note}`);
      return made;
    };
    byId("counts").replaceChildren(...playing.map(chip));
    if (teamScore !== null) this.showScore(teamScore, "together");
  }

  tick(isCutOff) {
    const left = this.timeLeft;
    const seconds = left === null ? Math.floor((Date.now() - this.began) / 1000) : Math.ceil(left);
    const isOpen = this.isOpen && !isCutOff;
    if (!isCutOff) setText("clock", `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`);
    if (!isCutOff) byId("time-bar").style.setProperty("--share", left === null ? 0 : left / this.timeLimit);
    byId("clock").setAttribute("aria-label", left === null ? "Time played" : "Time left");
    byId("play").classList.toggle("hurry", isOpen && left !== null && left <= HURRY_SECONDS);
    setText("finish", isOpen && Date.now() < this.confirmBy ? "Sure?" : "Finish");
    byId("board").inert = byId("word").disabled = byId("enter").disabled = byId("finish").disabled = !isOpen;
    if (isOpen !== (this.wasOpen ?? true)) this.showWaiting(isOpen, isCutOff);
    this.wasOpen = isOpen;
  }

  showWaiting(isOpen, isCutOff) {
    this.board.cancel();
    if (isOpen) this.say("", "");
    else if (isCutOff) this.say("muted", "The round has stopped", "Your words are below");
    else this.say("muted", this.timeLeft === 0 ? "Time is up" : "You have finished", "Waiting for the others");
  }
}
