import { digits, type Formula, joined, of, sign, upright } from './mathml.ts';

// Not translated: formulas spell them so in every language.
const LETTERS = `alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ nu ν xi ξ
  omicron ο pi π rho ρ sigma σ tau τ upsilon υ phi φ chi χ psi ψ omega ω
  Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω`;
const GREEK = new Map(Array.from(LETTERS.matchAll(/(\w+) (\S)/g), ([, name, letter]) => [name, letter]));
const ACCENTS = new Map(Object.entries({ dot: '˙', ddot: '¨', bar: '¯', hat: 'ˆ' }));

/**
 * A name as it is written by hand: `sigma_max` is σ with "max" below, `f_c_0` has "c,0", `DeltaT` is ΔT and `m_dot` has
 * its dot. A name of whole words, such as `unit_price`, stays as it is.
 */
export function symbolOf(name: string): Formula {
  const [first, ...rest] = name.split('_');
  const [, stem, number] = /^(\p{L}+)(\d*)$/u.exec(first) ?? [];
  let base = stem && !rest.includes('') && letterOf(stem);
  if (!base) return upright(name);
  const below: Formula[] = number ? [digits(number)] : [];
  let isPrimed = false;
  for (const part of rest) {
    if (part === 'prime') isPrimed = true;
    else if (ACCENTS.has(part))
      base = { ...of('mover', base, sign(ACCENTS.get(part)!)), attributes: { accent: 'true' } };
    else below.push(/^\d+$/.test(part) ? digits(part) : upright(GREEK.get(part) ?? part));
  }
  if (isPrimed) base = of('mrow', base, upright('′'));
  return below.length > 0 ? of('msub', base, joined(below, upright(','))) : base;
}

function letterOf(stem: string): Formula | undefined {
  const letter = GREEK.get(stem) ?? stem;
  if (letter.length === 1) return /[Α-Ω]/.test(letter) ? upright(letter) : { tag: 'mi', inside: letter };
  const changed = /^Delta(.+)/.exec(stem)?.[1];
  const after = changed && (GREEK.has(changed) || changed.length === 1) && letterOf(changed);
  if (after) return of('mrow', upright('Δ'), after);
  return stem.length === 2 || stem === stem.toUpperCase() ? upright(stem) : undefined;
}
