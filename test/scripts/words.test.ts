import { describe, expect, it } from 'vitest';
import { faultsOf } from '../../scripts/words/compare.mjs';
import { readSource } from '../../scripts/words/read-source.mjs';

describe('the check of the words', () => {
  it('lists missing and unused phrases, and changed placeholders', () => {
    const words = { 'Go to {ref}': 'Zu {zelle}', Old: 'Alt', Bold: 'Fett' };
    expect(faultsOf(words, new Set(['Go to {ref}', 'Bold', 'New']))).toEqual([
      'missing: "New"',
      'unused: "Old"',
      'other placeholders: "Go to {ref}"',
    ]);
  });

  it('tells phrases from text that bypasses the catalogue', () => {
    const { phrases, bare } = readSource(
      'a.ts',
      'html`<b title="Close it">${t(this, a ? "On" : "Off")}</b>`',
    );
    expect([phrases, bare].map((list) => list.map(({ text }) => text))).toEqual([
      ['On', 'Off'],
      ['Close it'],
    ]);
  });
});
