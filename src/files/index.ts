export type { EncodingChoice, EncodingGuess } from './csv/guess-encoding.ts';
export { readCsv, type ReadCsvOptions, type ReadCsvResult } from './csv/read-csv.ts';
export { writeCsv, type WriteCsvOptions } from './csv/write-csv.ts';
export { FileError, type FileErrorCode } from './file-error.ts';
export type { ReadOptions, ReadResult } from './reading.ts';
export type { Warning } from './warnings.ts';
export type { WriteResult } from './writing.ts';
export { readXlsx } from './xlsx/read-xlsx.ts';
export { writeXlsx } from './xlsx/write-xlsx.ts';
