// The results of a round: the scores, who found what, and the missed words with their paths and definitions.

import { Board } from "./board.js";
import { byId, counted, element, playerChip, playerRow, setText } from "./dom.js";

const TIERS = [["everyday", ": everyday"], ["known", ": less common"], ["rare", ": rare"], [null, ""]];

export class Results {
  constructor(result, rows, { welcome, alphabet }) {
    Object.assign(this, { result, welcome, alphabet });
    this.own = result.players.find(({ name }) => name === welcome.name);
    this.finders = new Map(result.answers.map(({ word }) => [word, []]));
    for (const { name, finds } of result.players) for (const word of Object.keys(finds)) this.finders.get(word).push(name);
    // An obscene word is shown only to those who found it.
    this.answers = result.answers.filter((answer) => !answer.is_obscene || this.isOwn(answer));
    this.answers.sort((one, other) => other.word.length - one.word.length || one.word.localeCompare(other.word));
    this.board = new Board(byId("small-board"), rows, alphabet);
    setText("headline", this.headline());
    for (const tab of byId("tabs").children) tab.onclick = () => this.open(tab.dataset.tab);
    this.open("scores");
  }

  isOwn({ word }) {
    return this.finders.get(word).includes(this.own.name);
  }

  headline() {
    const { players, par, optimal } = this.result;
    const best = players.find((player) => player !== this.own);
    const score = this.own.score;
    if (this.welcome.scoring === "team") return `Together ${score}, of ${par ? `par ${par}` : `optimal ${optimal}`}`;
    if (!best) return `You score ${score}`;
    if (best.score === score) return `You tie with ${best.name}, on ${score}`;
    return score > best.score ? `You win, ${score} to ${best.score}` : `${best.name} wins, ${best.score} to your ${score}`;
  }

  open(name) {
    for (const tab of byId("tabs").children) tab.setAttribute("aria-selected", tab.dataset.tab === name);
    byId("panel").replaceChildren(...this[name]());
    byId("panel").scrollTop = 0;
    const first = byId("panel").querySelector(".words button");
    byId("detail").hidden = !first;
    first?.click();
  }

  scores() {
    const { players, par, optimal, round } = this.result;
    const isTeam = this.welcome.scoring === "team";
    const row = ({ name, score, finds, penalty }) => {
      const words = Object.keys(finds);
      const alone = words.filter((word) => this.finders.get(word).length === 1).length;
      const notes = [counted(words.length, "word"), `${alone} unique`, penalty && `−${penalty} penalty`];
      const place = isTeam ? {} : { mark: 1 + players.filter((player) => player.score > score).length, figure: score };
      return playerRow({ name, isOwn: name === this.own.name, notes, ...place });
    };
    const targets = `${par ? `Par is ${par}, and every` : "Every"} word together makes ${optimal}.`;
    const rule = element("p", "muted", `${this.welcome.scoring_rule} ${targets}`);
    return [element("ol", "rows", ...players.map(row)), ...(round > 1 ? this.totals() : []), rule];
  }

  totals() {
    const chip = ({ name, total }) => playerChip(name, total, name === this.own.name);
    const players = [...this.result.players].sort((one, other) => other.total - one.total);
    return [element("h3", "", `Totals after ${this.result.round} rounds`), element("ol", "chips", ...players.map(chip))];
  }

  found() {
    const by = (test) => this.answers.filter(({ word }) => test(this.finders.get(word)));
    const only = (name) => by((names) => names.length === 1 && names[0] === name);
    const others = this.result.players.filter((player) => player !== this.own);
    return this.sections("Nobody found a word.", [
      ["Only you found", only(this.own.name)],
      ["You and others found", by((names) => names.length > 1 && names.includes(this.own.name))],
      ...others.map(({ name }) => [`Only ${name} found`, only(name)]),
      ["Several others found", by((names) => names.length > 1 && !names.includes(this.own.name))],
    ]);
  }

  missed() {
    const missed = this.answers.filter(({ word }) => !this.finders.get(word).length);
    const groups = TIERS.map(([tier, kind]) => [`Everyone missed${kind}`, missed.filter((each) => each.tier === tier)]);
    return this.sections("Nothing was missed.", groups);
  }

  sections(whenEmpty, groups) {
    const section = ([heading, answers]) => [
      element("h3", "", element("bdi", "", heading), element("span", "muted", ` ${answers.length}`)),
      element("div", "words", ...answers.map((answer) => this.wordButton(answer))),
    ];
    const parts = groups.filter(([, answers]) => answers.length).flatMap(section);
    return parts.length ? parts : [element("p", "muted", whenEmpty)];
  }

  wordButton(answer) {
    const button = element("button", "", this.alphabet.upper(answer.word), element("small", "", answer.points));
    button.setAttribute("aria-label", `${answer.word}, ${counted(answer.points, "point")}`);
    button.onclick = () => {
      byId("panel").querySelector("[aria-current]")?.removeAttribute("aria-current");
      button.setAttribute("aria-current", "true");
      this.showWord(answer);
    };
    return button;
  }

  showWord({ word, path, definition, points }) {
    const names = this.finders.get(word).map((name) => (name === this.own.name ? "you" : name));
    this.board.show(path);
    byId("small-board").setAttribute("aria-label", `Path: ${path.map((tile) => this.board.place(tile)).join("; ")}`);
    byId("detail-word").style.setProperty("--letters", word.length);
    setText("detail-word", this.alphabet.upper(word));
    setText("definition", definition || "No definition.");
    setText("finders", counted(points, "point") + (names.length ? ` · found by ${names.join(", ")}` : ""));
  }
}
