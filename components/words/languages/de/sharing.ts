/** German for shared workbooks, model-translated. */
export default {
  'As first shared': 'Stand der ersten Freigabe',
  'Before the merge': 'Vor dem Zusammenführen',
  Close: 'Schließen',
  'Copy what you need, or restore the whole workbook for everybody. Later versions stay in the history.':
    'Kopieren Sie, was Sie brauchen, oder stellen Sie die ganze Arbeitsmappe für alle wieder her. Spätere Versionen bleiben im Verlauf.',
  'Edits are neither sent nor received.': 'Änderungen werden weder gesendet noch empfangen.',
  'Edits are on their way to or from the server.': 'Änderungen sind auf dem Weg zum oder vom Server.',
  'Export their version': 'Version der anderen exportieren',
  'Export your version': 'Ihre Version exportieren',
  Guest: 'Gast',
  History: 'Verlauf',
  "New links can only be made from the owner's link.":
    'Neue Links lassen sich nur mit dem Besitzerlink erstellen.',
  'No Cellwise server answers at {server} (status {status}).':
    'Unter {server} antwortet kein Cellwise-Server (Status {status}).',
  'Not everything could be merged.': 'Nicht alles ließ sich zusammenführen.',
  'Not synced': 'Nicht synchronisiert',
  Offline: 'Offline',
  'One address can share {limit} workbooks in an hour.':
    'Eine Adresse kann {limit} Arbeitsmappen pro Stunde teilen.',
  'Restore this version': 'Diese Version wiederherstellen',
  'Saved on this device': 'Auf diesem Gerät gespeichert',
  'See both versions': 'Beide Versionen ansehen',
  'Show earlier versions': 'Frühere Versionen anzeigen',
  Synced: 'Synchronisiert',
  'Syncing…': 'Synchronisieren…',
  'The server cannot be reached.': 'Der Server ist nicht erreichbar.',
  'The server has every edit.': 'Der Server hat alle Änderungen.',
  'The server has failed. Its log says why.':
    'Auf dem Server ist ein Fehler aufgetreten. Sein Protokoll nennt den Grund.',
  'The server is full: it stores {limit} bytes at most.':
    'Der Server ist voll: Er speichert höchstens {limit} Bytes.',
  'The server is out of reach, so this may not be the latest version.':
    'Der Server ist nicht erreichbar, daher ist dies vielleicht nicht die neueste Version.',
  'The server is out of reach. Your edits will be sent when it is back.':
    'Der Server ist nicht erreichbar. Ihre Änderungen werden gesendet, sobald er wieder da ist.',
  'The version is restored.': 'Die Version wurde wiederhergestellt.',
  'Their version': 'Version der anderen',
  'There is one more such message.|There are {count} more such messages.':
    'Es gibt eine weitere solche Meldung.|Es gibt {count} weitere solche Meldungen.',
  'This is not a link to a shared workbook, which ends in #join=… Was it cut short?':
    'Das ist kein Link zu einer geteilten Arbeitsmappe, denn der endet auf #join=… Wurde er abgeschnitten?',
  'This is the latest version. You cannot edit it.':
    'Dies ist die neueste Version. Sie können sie nicht bearbeiten.',
  'This is too large to send: {size} bytes, where the server takes {limit} at a time.':
    'Das ist zu groß zum Senden: {size} Bytes, der Server nimmt {limit} auf einmal an.',
  'This link does not open a workbook. It may have been revoked.':
    'Dieser Link öffnet keine Arbeitsmappe. Vielleicht wurde er widerrufen.',
  'This link is closed, so edits are no longer sent.':
    'Dieser Link ist geschlossen, daher werden keine Änderungen mehr gesendet.',
  'This link only lets you watch. Edits made here stay on this device.':
    'Mit diesem Link können Sie nur zusehen. Änderungen von hier bleiben auf diesem Gerät.',
  'This may not be the latest version.': 'Dies ist vielleicht nicht die neueste Version.',
  'This server does not take new workbooks from here.':
    'Dieser Server nimmt von hier keine neuen Arbeitsmappen an.',
  'This workbook has edits that only a newer version of Cellwise can read. Reload or update.':
    'Diese Arbeitsmappe enthält Änderungen, die nur eine neuere Version von Cellwise lesen kann. Laden Sie neu oder aktualisieren Sie.',
  'This workbook is full: the server takes {limit} bytes. Undo, or delete something.':
    'Diese Arbeitsmappe ist voll: Der Server nimmt {limit} Bytes an. Machen Sie etwas rückgängig oder löschen Sie etwas.',
  'This workbook is no longer shared from this device.':
    'Diese Arbeitsmappe wird von diesem Gerät aus nicht mehr geteilt.',
  'This workbook is no longer shared.': 'Diese Arbeitsmappe wird nicht mehr geteilt.',
  "This workbook's history is full: the server keeps {limit} bytes of it. Share a copy.":
    'Der Verlauf dieser Arbeitsmappe ist voll: Der Server behält {limit} Bytes davon. Teilen Sie eine Kopie.',
  'Try again': 'Erneut versuchen',
  'View only': 'Nur Ansicht',
  'What could not be merged': 'Was sich nicht zusammenführen ließ',
  'What you are typing is not entered yet.': 'Ihre Eingabe ist noch nicht übernommen.',
  'You can copy from this version, or export it.':
    'Sie können aus dieser Version kopieren oder sie exportieren.',
  'Your edits are saved on this device.': 'Ihre Änderungen sind auf diesem Gerät gespeichert.',
  'Your version': 'Ihre Version',
  '{name}, at {ref}': '{name}, in {ref}',
  '{name}, one edit|{name}, {count} edits': '{name}, eine Änderung|{name}, {count} Änderungen',
};
