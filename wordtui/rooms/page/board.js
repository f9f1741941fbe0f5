// The board: its tiles, the line of a path across them, and dragging or tapping out a word.

import { element } from "./dom.js";

const SVG = "http://www.w3.org/2000/svg";
const BLOCKER = "#";
// A finger enters a tile only within this share of a tile from its centre, so a diagonal clips no neighbour.
const REACH = 0.4;
const STEP = 0.1; // a quick swipe is followed in steps of this share of a tile

export class Board {
  constructor(root, rows, alphabet) {
    this.root = root;
    this.faces = rows.flat();
    this.width = rows[0].length;
    this.height = rows.length;
    this.tiles = this.faces.map((face, tile) => this.makeTile(face, tile, alphabet));
    this.line = document.createElementNS(SVG, "polyline");
    const drawing = document.createElementNS(SVG, "svg");
    drawing.setAttribute("viewBox", `0 0 ${this.width} ${this.height}`);
    drawing.setAttribute("aria-hidden", "true");
    drawing.append(this.line);
    root.style.setProperty("--columns", this.width);
    root.style.setProperty("--rows", this.height);
    root.replaceChildren(...this.tiles, drawing);
    this.show([]);
  }

  makeTile(face, tile, alphabet) {
    const [first, ...rest] = face;
    const label = face === BLOCKER ? "" : alphabet.upper(first) + rest.join("");
    const made = element(this.root.getAttribute("role") === "img" ? "div" : "button", "tile", element("span", "", label));
    made.classList.toggle("pair", rest.length > 0);
    made.disabled = made.classList.toggle("blocker", face === BLOCKER);
    made.setAttribute("aria-label", `${label || "Block"}, ${this.place(tile)}`);
    return made;
  }

  centre(tile) {
    return [(tile % this.width) + 0.5, Math.floor(tile / this.width) + 0.5];
  }

  place(tile) {
    const [column, row] = this.centre(tile).map(Math.ceil);
    return `row ${row}, column ${column}`;
  }

  spell(path) {
    return path.map((tile) => this.faces[tile]).join("");
  }

  canAdd(path, tile) {
    if (this.faces[tile] === BLOCKER || path.includes(tile)) return false;
    const [x, y] = this.centre(tile);
    const [lastX, lastY] = this.centre(path.at(-1) ?? tile);
    return Math.abs(x - lastX) <= 1 && Math.abs(y - lastY) <= 1;
  }

  /** The path that gets furthest through some typed letters. */
  trace(letters) {
    let best = [];
    let budget = 5000; // a board of one letter has too many paths to try
    const extend = (path, rest) => {
      if (path.length > best.length) best = path;
      const fits = (face) => rest.startsWith(face) || face.startsWith(rest);
      const goesOn = (face, tile) => fits(face) && this.canAdd(path, tile) && extend([...path, tile], rest.slice(face.length));
      return !rest || budget-- < 0 || this.faces.some(goesOn);
    };
    extend([], letters);
    return best;
  }

  show(path) {
    this.path = path;
    this.tiles.forEach((made, tile) => {
      if (made.classList.toggle("lit", path.includes(tile))) made.classList.remove("good", "bad");
      made.classList.toggle("first", path[0] === tile);
      if (made.matches("button")) made.setAttribute("aria-pressed", path.includes(tile));
    });
    this.line.setAttribute("points", path.map((tile) => this.centre(tile)).join(" "));
  }
}

/** A board on which a drag is a word, and so are taps that end with the last tile again. */
export class PlayableBoard extends Board {
  constructor(root, rows, alphabet, { changed, submitted }) {
    super(root, rows, alphabet);
    Object.assign(this, { changed, submitted, drag: null, lastPath: [] });
    root.onpointerdown = (event) => this.press(event);
    root.onpointermove = (event) => event.pointerId === this.drag?.id && this.follow(this.point(event));
    root.onpointerup = (event) => event.pointerId === this.drag?.id && this.release();
    root.onpointercancel = () => this.cancel();
    // A keyboard or a screen reader clicks a tile with no pointer.
    this.tiles.forEach((made, tile) => (made.onclick = (event) => event.detail === 0 && this.tap(tile)));
  }

  point(event) {
    const box = this.root.getBoundingClientRect();
    return [((event.clientX - box.left) / box.width) * this.width, ((event.clientY - box.top) / box.height) * this.height];
  }

  tileAt([x, y]) {
    return x >= 0 && y >= 0 && x < this.width && y < this.height ? Math.floor(y) * this.width + Math.floor(x) : null;
  }

  press(event) {
    const point = this.point(event);
    const first = this.tileAt(point);
    if (!event.isPrimary || event.button !== 0 || first === null || !this.canAdd([], first)) return;
    this.root.setPointerCapture(event.pointerId);
    this.drag = { id: event.pointerId, point, first, before: this.path, hasMoved: false };
    if (!this.path.length) this.change([first]);
  }

  follow([x, y]) {
    const [fromX, fromY] = this.drag.point;
    const steps = Math.ceil(Math.hypot(x - fromX, y - fromY) / STEP);
    for (let step = 1; step <= steps; step++) {
      this.pass([fromX + ((x - fromX) * step) / steps, fromY + ((y - fromY) * step) / steps]);
    }
    this.drag.point = [x, y];
  }

  pass(point) {
    const tile = this.tileAt(point);
    const path = this.drag.hasMoved ? this.path : [this.drag.first];
    if (tile === null || Math.hypot(...this.centre(tile).map((at, axis) => at - point[axis])) > REACH) return;
    if (tile !== path.at(-2) && !this.canAdd(path, tile)) return;
    this.drag.hasMoved = true;
    this.change(tile === path.at(-2) ? path.slice(0, -1) : [...path, tile]);
  }

  release() {
    const { hasMoved, first, before } = this.drag;
    this.drag = null;
    if (hasMoved) return this.submit();
    this.path = before;
    this.tap(first);
  }

  cancel() {
    this.drag = null;
    this.change([]);
  }

  tap(tile) {
    if (tile === this.path.at(-1)) this.submit();
    else if (this.path.includes(tile)) this.change(this.path.slice(0, this.path.indexOf(tile) + 1));
    else this.change(this.canAdd(this.path, tile) ? [...this.path, tile] : [tile]);
  }

  submit() {
    const path = this.path;
    this.change([]);
    this.lastPath = path;
    if (path.length > 1) this.submitted(this.spell(path));
  }

  change(path) {
    this.show(path);
    this.changed(this.spell(path));
  }

  /** Pulse the tiles of a word that has been judged: those that were touched, if it was not typed. */
  flash(word, isGood) {
    for (const made of this.tiles) made.classList.remove("good", "bad");
    void this.root.offsetWidth; // so that the animation starts again
    const path = this.spell(this.lastPath) === word ? this.lastPath : this.trace(word);
    for (const tile of path) if (!this.path.includes(tile)) this.tiles[tile].classList.add(isGood ? "good" : "bad");
  }
}
