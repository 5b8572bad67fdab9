import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import '../style.css';
import { openQuote } from './model.ts';
import { Quote } from './quote.tsx';

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <Quote book={openQuote()} />
  </StrictMode>,
);
