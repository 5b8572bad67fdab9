/**
 * The text of `main.ts` with all that it imports, as one script. The build fills it in (scripts/report-script.mjs).
 * Inside that script it cannot, so a saved page takes it from its own `<script>`.
 */
export const script = { text: '' };
