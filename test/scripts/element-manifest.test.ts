import { describe, expect, it } from 'vitest';
import * as components from '../../components/index.ts';
import { describeElement, elementManifest } from '../../scripts/element-manifest.mjs';

const source = (tags: string): string => `/**
 * A dial,
 * in two lines.
${tags}
 */
export class Dial extends WorkbookElement {
  static override properties = { fullScale: { attribute: 'full-scale' } };
  declare fullScale: number | undefined;
}
defineElement('formula-dial', Dial);
interface HTMLElementTagNameMap { 'formula-dial': Dial; }`;

describe('the custom elements manifest', () => {
  it('lists every exported element, with the attributes that it really observes', () => {
    const listed = elementManifest().modules[0].declarations.map(({ name, attributes }) => [
      name,
      attributes.flatMap((attribute) => (attribute.fieldName ? attribute.name : [])).sort(),
    ]);
    const real = Object.entries(components)
      .filter(([, exported]) => 'elementProperties' in exported)
      .map(([name, element]) => [name, element.observedAttributes.sort()]);
    expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(real));
  });

  it('takes descriptions from the doc comment, and types from the class', () => {
    expect(
      describeElement('Dial', source(' * @attr full-scale - The top.\n * @csspart face, hand')),
    ).toMatchObject({
      tagName: 'formula-dial',
      description: 'A dial, in two lines.',
      attributes: [
        { name: 'full-scale', fieldName: 'fullScale', description: 'The top.', type: { text: 'number' } },
      ],
      cssParts: [{ name: 'face' }, { name: 'hand' }],
    });
  });

  it('refuses an attribute that is not documented', () => {
    expect(() => describeElement('Dial', source(' *'))).toThrow('the attribute "full-scale"');
  });
});
