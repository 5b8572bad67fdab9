/** Spanish for importing, exporting and saving, model-translated. */
export default {
  'A 3-D chart is drawn flat.': 'Un gráfico 3D se dibuja plano.',
  'A chart of a kind that cannot be drawn ({type}) is shown as a placeholder.':
    'Un gráfico de un tipo que no se puede dibujar ({type}) se muestra como marcador de posición.',
  "A chart's trend line is not kept.": 'La línea de tendencia de un gráfico no se conserva.',
  'A filter by colour or icon, or a damaged one, is not kept. Its rows stay hidden until the filter is changed.':
    'Un filtro por color o icono, o uno dañado, no se conserva. Sus filas siguen ocultas hasta que se cambie el filtro.',
  'A filter is written as the list of the values that meet its condition.':
    'Un filtro se escribe como la lista de los valores que cumplen su condición.',
  'A form control is not kept.': 'Un control de formulario no se conserva.',
  "A hyperlink's screen tip is not kept.": 'La información en pantalla de un enlace no se conserva.',
  'A newer version of this app has taken over the storage. Export any unsaved edits, then reload.':
    'Una versión más reciente de la aplicación ha tomado el almacenamiento. Exporte los cambios sin guardar y vuelva a cargar.',
  'A picture of a kind that browsers cannot draw is shown as a placeholder.':
    'Una imagen que los navegadores no pueden dibujar se muestra como marcador de posición.',
  'A range that some people may edit is locked like the rest of the sheet.':
    'Un rango que algunas personas pueden editar queda bloqueado como el resto de la hoja.',
  "A rule's text is cut to Excel's limit of {limit} characters.":
    'El texto de una regla se recorta al límite de Excel de {limit} caracteres.',
  'A shape is shown as a placeholder.': 'Una forma se muestra como marcador de posición.',
  'A slicer is not kept.': 'Una segmentación de datos no se conserva.',
  'A sparkline is not kept.': 'Un minigráfico no se conserva.',
  'A text box or shape is shown as its text only.':
    'De un cuadro de texto o una forma solo se muestra el texto.',
  'An embedded object is not kept.': 'Un objeto incrustado no se conserva.',
  'Cellwise file': 'Archivo de Cellwise',
  'Choose an Excel workbook (.xlsx), a CSV or TSV file, or a Cellwise file (.json).':
    'Elija un libro de Excel (.xlsx), un archivo CSV o TSV, o un archivo de Cellwise (.json).',
  'Data connections are not kept.': 'Las conexiones de datos no se conservan.',
  'Download a copy': 'Descargar una copia',
  Encoding: 'Codificación',
  'Excel has one filter on a sheet, outside its tables. Of a further one, only the hidden rows are kept.':
    'Excel tiene un filtro por hoja, fuera de las tablas. De otro más solo se conservan las filas ocultas.',
  'Excel workbook': 'Libro de Excel',
  Export: 'Exportar',
  'Exported {name}.': 'Se exportó {name}.',
  'Exporting {name}…': 'Exportando {name}…',
  Import: 'Importar',
  'Import again': 'Importar de nuevo',
  'Imported {name}.': 'Se importó {name}.',
  'Importing {name}…': 'Importando {name}…',
  'IndexedDB is not available here, so nothing can be saved.':
    'IndexedDB no está disponible aquí, así que no se puede guardar nada.',
  'Macros are not kept.': 'Las macros no se conservan.',
  'Named cells are not written, since they are on no sheet.':
    'Las celdas con nombre no se escriben, porque no están en ninguna hoja.',
  'Of a rule with a list and other tests, only the list is written.':
    'De una regla con una lista y otras pruebas solo se escribe la lista.',
  'Open an xlsx, CSV or JSON file': 'Abrir un archivo xlsx, CSV o JSON',
  Progress: 'Progreso',
  'Row numbers and column letters are not printed.':
    'Los números de fila y las letras de columna no se imprimen.',
  'Save again': 'Guardar de nuevo',
  Saved: 'Guardado',
  'Saved in this browser': 'Guardado en este navegador',
  'Saving…': 'Guardando…',
  "The browser's storage is full. Free some space, or export the workbook.":
    'El almacenamiento del navegador está lleno. Libere espacio o exporte el libro.',
  'The file has no sheet of cells.': 'El archivo no tiene ninguna hoja de celdas.',
  'The file is empty.': 'El archivo está vacío.',
  'The file is encrypted. Remove its password in Excel and save it again.':
    'El archivo está cifrado. Quite la contraseña en Excel y vuelva a guardarlo.',
  'The file is in the old .xls format of Excel 97-2003. Save it as .xlsx and try again.':
    'El archivo tiene el antiguo formato .xls de Excel 97-2003. Guárdelo como .xlsx y vuelva a intentarlo.',
  'The file is not text, so it cannot be read as CSV.': 'El archivo no es texto y no se puede leer como CSV.',
  'The first page and even pages get the same header and footer as the others.':
    'La primera página y las pares llevan el mismo encabezado y pie que las demás.',
  "The sheet's paper size is not kept.": 'El tamaño de papel de la hoja no se conserva.',
  'The stored record of "{name}" is damaged, so edits are not saved. Export the workbook to keep it.':
    'El registro guardado de «{name}» está dañado y los cambios no se guardan. Exporte el libro para conservarlo.',
  "The workbook's protection is not kept.": 'La protección del libro no se conserva.',
  'This page is not allowed to use IndexedDB, so nothing can be saved.':
    'Esta página no tiene permiso para usar IndexedDB, así que no se puede guardar nada.',
  'This sheet’s values': 'Valores de esta hoja',
  'This tab was away for long. Its unsaved edits were kept at their addresses: check that rows have not moved.':
    'Esta pestaña estuvo inactiva mucho tiempo. Sus cambios sin guardar siguen en sus direcciones: compruebe que las filas no se hayan movido.',
  'This workbook was deleted from storage. The next edit saves it again.':
    'Este libro se eliminó del almacenamiento. El próximo cambio lo guarda de nuevo.',
  'Undo import': 'Deshacer la importación',
  'Which of these reads right?': '¿Cuál se lee bien?',
  '{count} warning|{count} warnings': '{count} advertencia|{count} advertencias',
  '{name} was not exported.': 'No se exportó {name}.',
  '{name} was not imported.': 'No se importó {name}.',
};
