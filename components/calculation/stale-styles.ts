import { css } from 'lit';
import { UNSEEN_MS } from './calculation.ts';

/** A value that a recalculation has yet to reach is struck through. */
export const staleStyles = css`
  .stale,
  .stale * {
    animation: stale 0s ${UNSEEN_MS}ms forwards;
  }

  @keyframes stale {
    to {
      color: var(--_muted);
      text-decoration: line-through;
    }
  }
`;
