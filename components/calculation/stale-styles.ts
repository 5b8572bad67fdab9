import { css } from 'lit';
import { UNSEEN_MS } from './calculation.ts';

/** A value that a recalculation has yet to reach is struck through. */
export const staleStyles = css`
  .stale,
  .stale * {
    animation: stale 0s ${UNSEEN_MS}ms forwards;
  }

  /* The dots of a cell that has had no value yet. */
  .stale.other {
    text-decoration: none !important;
  }

  @keyframes stale {
    to {
      color: var(--_muted);
      text-decoration: line-through;
    }
  }
`;
