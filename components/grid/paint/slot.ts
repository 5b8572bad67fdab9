/** An element that remembers what it was given, so that drawing the same again does not touch the DOM. */
export class Slot {
  readonly element: HTMLElement;
  readonly #styles: Record<string, string | number | undefined> = {};
  readonly #attributes: Record<string, string | number | undefined> = {};
  #text: Text | undefined;
  #shown = '';
  #guest: HTMLElement | undefined;

  constructor(attributes: Record<string, string> = {}, element: HTMLElement = document.createElement('div')) {
    this.element = element;
    for (const name in attributes) this.attribute(name, attributes[name]);
  }

  /** A number is in pixels. Styles go through the object model, which a strict content security policy allows. */
  style(property: string, value: string | number | undefined): void {
    if (this.#styles[property] === value) return;
    this.#styles[property] = value;
    this.element.style.setProperty(property, typeof value === 'number' ? `${value}px` : (value ?? null));
  }

  styles(styles: Record<string, string | number | undefined>): void {
    for (const property in styles) this.style(property, styles[property]);
  }

  /** Keeps a child for as long as it is wanted. Takes the slot that the last call returned. */
  child(slot: Slot | undefined, isWanted: boolean, className: string): Slot | undefined {
    if (!isWanted) return void slot?.element.remove();
    if (!slot) this.element.append((slot = new Slot({ class: className })).element);
    return slot;
  }

  attribute(name: string, value: string | number | undefined): void {
    if (this.#attributes[name] === value) return;
    this.#attributes[name] = value;
    if (value === undefined) this.element.removeAttribute(name);
    else this.element.setAttribute(name, String(value));
  }

  text(text: string): void {
    if (this.#shown === text) return;
    this.#shown = text;
    if (this.#text) this.#text.data = text;
    else this.#text = this.element.appendChild(document.createTextNode(text));
  }

  /** Holds an element that is made elsewhere, in place of the last. */
  guest(element: HTMLElement | undefined): void {
    if (this.#guest === element && (!element || element.parentNode === this.element)) return;
    if (this.#guest?.parentNode === this.element) this.#guest.remove();
    this.#guest = element;
    if (element) this.element.append(element);
  }

  box(left?: number, top?: number, width?: number, height?: number): void {
    this.style('left', left);
    this.style('top', top);
    this.style('width', width);
    this.style('height', height);
  }
}
