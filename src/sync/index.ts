export { isLink } from './link/address.ts';
export type { Link, LinkStatus, Loss } from './link/link.ts';
export type { Access, Peer, Presence, Version } from './link/protocol.ts';
export { join, type JoinOptions, share, type ShareOptions } from './link/share.ts';
export { ShareError, type ShareErrorCode } from './link/share-error.ts';
