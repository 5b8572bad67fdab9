/** French for shared workbooks, model-translated. */
export default {
  'As first shared': 'Au début du partage',
  'Before the merge': 'Avant la fusion',
  Close: 'Fermer',
  'Copy what you need, or restore the whole workbook for everybody. Later versions stay in the history.':
    'Copiez ce qu’il vous faut, ou restaurez tout le classeur pour tout le monde. Les versions suivantes restent dans l’historique.',
  'Edits are neither sent nor received.': 'Les modifications ne sont ni envoyées ni reçues.',
  'Edits are on their way to or from the server.':
    'Des modifications sont en cours d’échange avec le serveur.',
  'Export their version': 'Exporter leur version',
  'Export your version': 'Exporter votre version',
  Guest: 'Invité',
  History: 'Historique',
  "New links can only be made from the owner's link.":
    'Seul le lien du propriétaire permet de créer de nouveaux liens.',
  'No Cellwise server answers at {server} (status {status}).':
    'Aucun serveur Cellwise ne répond à {server} (statut {status}).',
  'Not everything could be merged.': 'Tout n’a pas pu être fusionné.',
  'Not synced': 'Non synchronisé',
  Offline: 'Hors ligne',
  'One address can share {limit} workbooks in an hour.':
    'Une adresse peut partager {limit} classeurs par heure.',
  'Restore this version': 'Restaurer cette version',
  'Saved on this device': 'Enregistré sur cet appareil',
  'See both versions': 'Voir les deux versions',
  'Show earlier versions': 'Afficher les versions antérieures',
  Synced: 'Synchronisé',
  'Syncing…': 'Synchronisation…',
  'The server cannot be reached.': 'Le serveur est injoignable.',
  'The server has every edit.': 'Le serveur a toutes les modifications.',
  'The server has failed. Its log says why.': 'Le serveur a échoué. Son journal en donne la raison.',
  'The server is full: it stores {limit} bytes at most.':
    'Le serveur est plein : il stocke au plus {limit} octets.',
  'The server is out of reach, so this may not be the latest version.':
    'Le serveur est injoignable ; ce n’est peut-être pas la dernière version.',
  'The server is out of reach. Your edits will be sent when it is back.':
    'Le serveur est injoignable. Vos modifications seront envoyées à son retour.',
  'The version is restored.': 'La version est restaurée.',
  'Their version': 'Leur version',
  'There is one more such message.|There are {count} more such messages.':
    'Il y a un autre message de ce genre.|Il y a {count} autres messages de ce genre.',
  'This is not a link to a shared workbook, which ends in #join=… Was it cut short?':
    'Ce n’est pas un lien vers un classeur partagé, qui se termine par #join=… A-t-il été tronqué ?',
  'This is the latest version. You cannot edit it.':
    'C’est la dernière version. Vous ne pouvez pas la modifier.',
  'This is too large to send: {size} bytes, where the server takes {limit} at a time.':
    'C’est trop volumineux pour être envoyé : {size} octets, alors que le serveur en accepte {limit} à la fois.',
  'This link does not open a workbook. It may have been revoked.':
    'Ce lien n’ouvre aucun classeur. Il a peut-être été révoqué.',
  'This link is closed, so edits are no longer sent.':
    'Ce lien est fermé ; les modifications ne sont plus envoyées.',
  'This link only lets you watch. Edits made here stay on this device.':
    'Ce lien ne permet que la lecture. Les modifications faites ici restent sur cet appareil.',
  'This may not be the latest version.': 'Ce n’est peut-être pas la dernière version.',
  'This server does not take new workbooks from here.':
    'Ce serveur n’accepte pas de nouveaux classeurs venant d’ici.',
  'This workbook has edits that only a newer version of Cellwise can read. Reload or update.':
    'Ce classeur a des modifications que seule une version plus récente de Cellwise peut lire. Rechargez ou mettez à jour.',
  'This workbook is full: the server takes {limit} bytes. Undo, or delete something.':
    'Ce classeur est plein : le serveur accepte {limit} octets. Annulez, ou supprimez quelque chose.',
  'This workbook is no longer shared from this device.':
    'Ce classeur n’est plus partagé depuis cet appareil.',
  'This workbook is no longer shared.': 'Ce classeur n’est plus partagé.',
  "This workbook's history is full: the server keeps {limit} bytes of it. Share a copy.":
    'L’historique de ce classeur est plein : le serveur en garde {limit} octets. Partagez une copie.',
  'Try again': 'Réessayer',
  'View only': 'Lecture seule',
  'What could not be merged': 'Ce qui n’a pas pu être fusionné',
  'What you are typing is not entered yet.': 'Votre saisie n’est pas encore validée.',
  'You can copy from this version, or export it.': 'Vous pouvez copier depuis cette version, ou l’exporter.',
  'Your edits are saved on this device.': 'Vos modifications sont enregistrées sur cet appareil.',
  'Your version': 'Votre version',
  '{name}, at {ref}': '{name}, en {ref}',
  '{name}, one edit|{name}, {count} edits': '{name}, {count} modification|{name}, {count} modifications',
};
