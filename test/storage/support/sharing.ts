import { executeServerCommand } from '@web/test-runner-commands';

export interface Network {
  /** The server's address through this network, and its own. */
  url: string;
  direct: string;
  cut(): Promise<unknown>;
  mend(): Promise<unknown>;
  /** A link as a device has it that is not behind this network. */
  around(link: string): string;
}

/** A new network to the tests' sharing server. */
export async function openNetwork(): Promise<Network> {
  const { url, direct } = await executeServerCommand<{ url: string; direct: string }, undefined>('sharing');
  return {
    url,
    direct,
    cut: () => executeServerCommand('sharing', { url, action: 'cut' }),
    mend: () => executeServerCommand('sharing', { url, action: 'mend' }),
    around: (link) => link.replace(url, direct),
  };
}
