// What the page has to say that belongs to no one field or panel.
import { create } from 'zustand';
import { isRefusal, messageOf } from '../math/refusal.ts';
import { isAbort } from './workers/connection.ts';

export interface Message {
  readonly kind: 'problem' | 'note';
  readonly text: string;
  /** Stays until it is dismissed, whatever the user does next. */
  readonly lasting?: boolean;
  readonly action?: { readonly label: string; readonly run: () => void };
}

interface Messages {
  readonly messages: readonly Message[];
  /** The files that are taking a while to make, by name. */
  readonly downloads: Readonly<Record<string, { readonly share: number; readonly cancel: () => void }>>;
}

export const useMessages = create<Messages>(() => ({ messages: [], downloads: {} }));

export function say(message: Message): void {
  useMessages.setState(({ messages }) => ({
    messages: [...messages.filter(({ text }) => text !== message.text), message],
  }));
}

export function dismiss(message: Message): void {
  useMessages.setState(({ messages }) => ({ messages: messages.filter((other) => other !== message) }));
}

export function clearMessages(): void {
  const { messages } = useMessages.getState();
  if (messages.length > 0) useMessages.setState({ messages: messages.filter(({ lasting }) => lasting) });
}

/** A fault may pass, so it comes with a retry. A refusal would only be repeated, and a cancellation is no news. */
export function report(error: unknown, retry: () => void): void {
  const action = isRefusal(error) ? undefined : { label: 'Retry', run: retry };
  if (!isAbort(error)) say({ kind: 'problem', text: messageOf(error), action });
}
