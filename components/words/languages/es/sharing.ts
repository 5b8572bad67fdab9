/** Spanish for shared workbooks, model-translated. */
export default {
  'As first shared': 'Tal como se compartió',
  'Before the merge': 'Antes de combinar',
  Close: 'Cerrar',
  'Copy what you need, or restore the whole workbook for everybody. Later versions stay in the history.':
    'Copie lo que necesite o restaure todo el libro para todos. Las versiones posteriores quedan en el historial.',
  'Edits are neither sent nor received.': 'No se envían ni se reciben cambios.',
  'Edits are on their way to or from the server.': 'Se están intercambiando cambios con el servidor.',
  'Export their version': 'Exportar la versión de los demás',
  'Export your version': 'Exportar su versión',
  Guest: 'Invitado',
  History: 'Historial',
  "New links can only be made from the owner's link.":
    'Solo se pueden crear enlaces nuevos con el enlace de propietario.',
  'No Cellwise server answers at {server} (status {status}).':
    'Ningún servidor de Cellwise responde en {server} (estado {status}).',
  'Not everything could be merged.': 'No se pudo combinar todo.',
  'Not synced': 'Sin sincronizar',
  Offline: 'Sin conexión',
  'One address can share {limit} workbooks in an hour.':
    'Una dirección puede compartir {limit} libros por hora.',
  'Restore this version': 'Restaurar esta versión',
  'Saved on this device': 'Guardado en este dispositivo',
  'See both versions': 'Ver ambas versiones',
  'Show earlier versions': 'Mostrar versiones anteriores',
  Synced: 'Sincronizado',
  'Syncing…': 'Sincronizando…',
  'The server cannot be reached.': 'El servidor no está accesible.',
  'The server has every edit.': 'El servidor tiene todos los cambios.',
  'The server has failed. Its log says why.': 'El servidor ha fallado. Su registro indica el motivo.',
  'The server is full: it stores {limit} bytes at most.':
    'El servidor está lleno: almacena como máximo {limit} bytes.',
  'The server is out of reach, so this may not be the latest version.':
    'El servidor no está accesible, así que puede que esta no sea la última versión.',
  'The server is out of reach. Your edits will be sent when it is back.':
    'El servidor no está accesible. Sus cambios se enviarán cuando vuelva.',
  'The version is restored.': 'Se restauró la versión.',
  'Their version': 'Versión de los demás',
  'There is one more such message.|There are {count} more such messages.':
    'Hay un mensaje más de este tipo.|Hay {count} mensajes más de este tipo.',
  'This is not a link to a shared workbook, which ends in #join=… Was it cut short?':
    'Este no es un enlace a un libro compartido, que termina en #join=… ¿Está incompleto?',
  'This is the latest version. You cannot edit it.': 'Esta es la última versión. No puede editarla.',
  'This is too large to send: {size} bytes, where the server takes {limit} at a time.':
    'Es demasiado grande para enviarlo: {size} bytes, y el servidor admite {limit} cada vez.',
  'This link does not open a workbook. It may have been revoked.':
    'Este enlace no abre ningún libro. Puede que se haya revocado.',
  'This link is closed, so edits are no longer sent.':
    'Este enlace está cerrado y ya no se envían los cambios.',
  'This link only lets you watch. Edits made here stay on this device.':
    'Este enlace solo permite ver. Los cambios hechos aquí se quedan en este dispositivo.',
  'This may not be the latest version.': 'Puede que esta no sea la última versión.',
  'This server does not take new workbooks from here.': 'Este servidor no acepta libros nuevos desde aquí.',
  'This workbook has edits that only a newer version of Cellwise can read. Reload or update.':
    'Este libro tiene cambios que solo puede leer una versión más reciente de Cellwise. Vuelva a cargar o actualice.',
  'This workbook is full: the server takes {limit} bytes. Undo, or delete something.':
    'Este libro está lleno: el servidor admite {limit} bytes. Deshaga o elimine algo.',
  'This workbook is no longer shared from this device.':
    'Este libro ya no se comparte desde este dispositivo.',
  'This workbook is no longer shared.': 'Este libro ya no se comparte.',
  "This workbook's history is full: the server keeps {limit} bytes of it. Share a copy.":
    'El historial de este libro está lleno: el servidor guarda {limit} bytes. Comparta una copia.',
  'Try again': 'Reintentar',
  'View only': 'Solo lectura',
  'What could not be merged': 'Lo que no se pudo combinar',
  'What you are typing is not entered yet.': 'Lo que está escribiendo aún no se ha confirmado.',
  'You can copy from this version, or export it.': 'Puede copiar de esta versión o exportarla.',
  'Your edits are saved on this device.': 'Sus cambios están guardados en este dispositivo.',
  'Your version': 'Su versión',
  '{name}, at {ref}': '{name}, en {ref}',
  '{name}, one edit|{name}, {count} edits': '{name}, un cambio|{name}, {count} cambios',
};
