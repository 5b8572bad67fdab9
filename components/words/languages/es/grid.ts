/** Spanish for the grid and its commands, model-translated. */
export default {
  'A date stored as text': 'Fecha almacenada como texto',
  'A number stored as text': 'Número almacenado como texto',
  'A time stored as text': 'Hora almacenada como texto',
  Address: 'Dirección',
  'Alt+Down opens the list': 'Alt+Abajo abre la lista',
  'Arrow keys move between cells. To leave the grid, press Escape and then Tab.':
    'Las flechas cambian de celda. Para salir de la cuadrícula, pulse Escape y luego Tab.',
  'At least one row and one column must show.': 'Deben quedar visibles al menos una fila y una columna.',
  'Cannot paste into part of the merged cell {range}. Unmerge it first.':
    'No se puede pegar en parte de la celda combinada {range}. Sepárela primero.',
  'Changed {count} cell.|Changed {count} cells.': 'Se cambió {count} celda.|Se cambiaron {count} celdas.',
  'checkbox, Space switches it': 'casilla, Espacio la cambia',
  'Clear contents': 'Borrar contenido',
  'Collapse all column groups': 'Contraer todos los grupos de columnas',
  'Collapse all row groups': 'Contraer todos los grupos de filas',
  'Commands for {range}': 'Comandos para {range}',
  'Continue {from} over {range}?': '¿Continuar {from} sobre {range}?',
  'Convert all in column {column}': 'Convertir todo en la columna {column}',
  'Convert all in the selection': 'Convertir todo en la selección',
  'Convert to a date': 'Convertir en fecha',
  'Convert to a number': 'Convertir en número',
  'Convert to a time': 'Convertir en hora',
  'Copied the values of the rows that show.': 'Se copiaron los valores de las filas visibles.',
  'Dates were copied as they are shown, without the year or the day. Import the file to get them whole.':
    'Las fechas se copiaron como se muestran, sin el año o el día. Importe el archivo para tenerlas completas.',
  Del: 'Supr',
  'Delete column|Delete {count} columns': 'Eliminar columna|Eliminar {count} columnas',
  'example.com or B2': 'example.com o B2',
  'Expand all column groups': 'Expandir todos los grupos de columnas',
  'Expand all row groups': 'Expandir todos los grupos de filas',
  'Fill down': 'Rellenar hacia abajo',
  'Fill right': 'Rellenar hacia la derecha',
  'Fit column width': 'Ajustar ancho de columna',
  'Follow link': 'Seguir enlace',
  'Freeze panes here': 'Inmovilizar paneles aquí',
  'Freeze up to column {column}': 'Inmovilizar hasta la columna {column}',
  'Freeze up to row {row}': 'Inmovilizar hasta la fila {row}',
  'Give a web address, an e-mail address, or a cell or name of this workbook.':
    'Indique una dirección web, una de correo, o una celda o un nombre de este libro.',
  'Go there': 'Ir allí',
  'Go to the error in {ref}': 'Ir al error de {ref}',
  Group: 'Agrupar',
  'Group columns': 'Agrupar columnas',
  'Group rows': 'Agrupar filas',
  'Hide and show': 'Ocultar y mostrar',
  'Hide column|Hide {count} columns': 'Ocultar columna|Ocultar {count} columnas',
  'Hide row|Hide {count} rows': 'Ocultar fila|Ocultar {count} filas',
  'Hide {lines}': 'Ocultar {lines}',
  'Include {range}': 'Incluir {range}',
  'Insert column left|Insert {count} columns left':
    'Insertar columna a la izquierda|Insertar {count} columnas a la izquierda',
  'Insert column right|Insert {count} columns right':
    'Insertar columna a la derecha|Insertar {count} columnas a la derecha',
  'Insert row below|Insert {count} rows below': 'Insertar fila debajo|Insertar {count} filas debajo',
  'Its range stops short at {range}.': 'Su rango se limita a {range}.',
  Link: 'Enlace',
  'Links of this kind are not opened': 'Los enlaces de este tipo no se abren',
  'Link…': 'Enlace…',
  'Mend all in column {column}': 'Corregir todo en la columna {column}',
  'Mend all in the selection': 'Corregir todo en la selección',
  'Name for {range}': 'Nombre de {range}',
  'Name this cell…': 'Dar nombre a la celda…',
  'Name this range…': 'Dar nombre al rango…',
  'named {name}': 'con el nombre {name}',
  'Not live': 'No se actualiza',
  'Note on {cell}': 'Nota de {cell}',
  'Note…': 'Nota…',
  'Nothing was copied: the ranges must share their rows or their columns.':
    'No se copió nada: los rangos deben compartir sus filas o sus columnas.',
  'Nothing was copied: these rows are hidden.': 'No se copió nada: estas filas están ocultas.',
  'Nothing was cut: several ranges cannot be moved at once.':
    'No se cortó nada: no se pueden mover varios rangos a la vez.',
  'Numbers were copied as they are shown, and may be rounded. Import the file to get every digit.':
    'Los números se copiaron como se muestran y pueden estar redondeados. Importe el archivo para tener todos los dígitos.',
  'One cell there is not empty.|{count} cells there are not empty.':
    'Hay una celda que no está vacía.|Hay {count} celdas que no están vacías.',
  'Only a copy of one cell can be pasted into several ranges.':
    'En varios rangos solo se puede pegar la copia de una celda.',
  'Open link': 'Abrir enlace',
  Paste: 'Pegar',
  'Paste values only': 'Pegar solo valores',
  Remove: 'Quitar',
  'Rename this cell…': 'Cambiar el nombre de la celda…',
  'Rename this range…': 'Cambiar el nombre del rango…',
  'Replace what is in {range}?': '¿Reemplazar el contenido de {range}?',
  Row: 'Fila',
  'Saved result': 'Resultado guardado',
  Shift: 'Mayús',
  'Show all columns': 'Mostrar todas las columnas',
  'Show all rows': 'Mostrar todas las filas',
  'Show hidden columns': 'Mostrar columnas ocultas',
  'Show hidden rows': 'Mostrar filas ocultas',
  'Show {lines}': 'Mostrar {lines}',
  'Some cells were copied as ###, without their values. Widen their columns and copy them again.':
    'Algunas celdas se copiaron como ###, sin sus valores. Ensanche sus columnas y vuelva a copiarlas.',
  'Sums leave it out, and it sorts as text.': 'Las sumas omiten este valor, y se ordena como texto.',
  'That is too many cells to copy at once.': 'Son demasiadas celdas para copiarlas de una vez.',
  'The browser did not let this menu copy. Use the keyboard.':
    'El navegador no permitió copiar desde este menú. Use el teclado.',
  'The browser did not let this menu cut. Use the keyboard.':
    'El navegador no permitió cortar desde este menú. Use el teclado.',
  'The browser did not let this menu read the clipboard. Paste with the keyboard.':
    'El navegador no permitió leer el portapapeles desde este menú. Pegue con el teclado.',
  'The copied cells do not fit: they would pass the edge of the sheet.':
    'Las celdas copiadas no caben: pasarían del borde de la hoja.',
  "The copied dates do not tell the day from the month, and were read in this workbook's order.":
    'Las fechas copiadas no distinguen el día del mes y se leyeron en el orden de este libro.',
  'The name "{name}" is taken.': 'El nombre «{name}» ya está en uso.',
  'There is no empty row under the selection for its totals.':
    'No hay una fila vacía bajo la selección para sus totales.',
  'This formula cannot be calculated here, and the result from the file was for other inputs.':
    'Esta fórmula no se puede calcular aquí, y el resultado del archivo era para otras entradas.',
  'This formula cannot be calculated here. The result from the file stands until one of its inputs changes.':
    'Esta fórmula no se puede calcular aquí. El resultado del archivo vale hasta que cambie una de sus entradas.',
  'This formula reads {sheets} in another workbook, as it was when the file was saved.':
    'Esta fórmula lee {sheets} de otro libro, tal como estaba al guardar el archivo.',
  'This link leads nowhere': 'Este enlace no lleva a ninguna parte',
  'This merged cell hides a value in {ref}, which formulas still read.':
    'Esta celda combinada oculta un valor en {ref}, que las fórmulas siguen leyendo.',
  'This total leaves out {range}': 'Este total omite {range}',
  'This value breaks the cell’s rule': 'Este valor incumple la regla de la celda',
  'Too many separate rows to delete at once. Sort by the filtered column first, which brings them together.':
    'Son demasiadas filas separadas para eliminarlas de una vez. Ordene primero por la columna filtrada para juntarlas.',
  'Unfreeze panes': 'Movilizar paneles',
  'Ungroup columns': 'Desagrupar columnas',
  'Ungroup rows': 'Desagrupar filas',
  '{ranges} selected': 'Selección: {ranges}',
};
