/** Spanish for the what-if tools, model-translated. */
export default {
  'A date has no percentage. Type two dates to try.':
    'Una fecha no admite un porcentaje. Escriba dos fechas para probar.',
  'A scenario is a named set of inputs. Save one, then change its values here and compare the results.':
    'Un escenario es un conjunto de entradas con nombre. Guarde uno, cambie aquí sus valores y compare los resultados.',
  'Apply {name}': 'Aplicar {name}',
  'Change each input by': 'Variar cada entrada en',
  'Delete {name}': 'Eliminar {name}',
  'Forget typed values': 'Descartar los valores escritos',
  'Give at most {most} values.': 'Indique como máximo {most} valores.',
  High: 'Alto',
  'High value of {name}': 'Valor alto de {name}',
  Input: 'Entrada',
  Inputs: 'Entradas',
  'It is chosen from a list. Type two choices to try.':
    'Se elige de una lista. Escriba dos opciones para probar.',
  'It is not a number. Type two values to try.': 'No es un número. Escriba dos valores para probar.',
  'It is zero, so it has no percentage. Type two values to try.':
    'Es cero, así que no admite un porcentaje. Escriba dos valores para probar.',
  'Kept to what its rule allows.': 'Limitado a lo que permite su regla.',
  Low: 'Bajo',
  'Low value of {name}': 'Valor bajo de {name}',
  'Name of a new scenario': 'Nombre del nuevo escenario',
  'No change': 'Sin cambios',
  Now: 'Actual',
  'Rename {name}': 'Cambiar el nombre de {name}',
  Results: 'Resultados',
  'Save the present inputs': 'Guardar las entradas actuales',
  Scenarios: 'Escenarios',
  'Select a cell or a name that holds a formula.':
    'Seleccione una celda o un nombre que contenga una fórmula.',
  'Select a formula first, whose inputs are then saved.':
    'Seleccione primero una fórmula, cuyas entradas se guardarán.',
  'Selected result': 'Resultado seleccionado',
  'There is already a scenario called {name}.': 'Ya existe un escenario llamado {name}.',
  'This breaks the rule of {name}: {rule}': 'Esto incumple la regla de {name}: {rule}',
  'This temperature scale has no true zero. Type two values to try.':
    'Esta escala de temperatura no tiene un cero verdadero. Escriba dos valores para probar.',
  'Try them all': 'Probarlas todas',
  'Values of {name}, with ; between them': 'Valores de {name}, separados por ;',
  'What matters': 'Qué influye',
  'What moves {ref} most': 'Lo que más influye en {ref}',
  'What-if table': 'Tabla de datos',
  '{count} input was not tried, to save time.|{count} inputs were not tried, to save time.':
    'No se probó {count} entrada, para ahorrar tiempo.|No se probaron {count} entradas, para ahorrar tiempo.',
  '{input} in {name}': '{input} en {name}',
  '{ref} depends on no input.': '{ref} no depende de ninguna entrada.',
};
