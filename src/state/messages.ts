// What the page has to say that belongs to no one field or panel.
import { create } from 'zustand';
import { isRefusal, messageOf } from '../math/refusal.ts';
import { isAbort } from '../worker/connection.ts';

export interface Message {
  readonly kind: 'problem' | 'note';
  readonly text: string;
  readonly retry?: () => void;
}

export const useMessages = create<{ messages: readonly Message[] }>(() => ({ messages: [] }));

export function say(message: Message): void {
  useMessages.setState(({ messages }) => ({
    messages: [...messages.filter(({ text }) => text !== message.text), message],
  }));
}

export function dismiss(message: Message): void {
  useMessages.setState(({ messages }) => ({ messages: messages.filter((other) => other !== message) }));
}

export function clearMessages(): void {
  if (useMessages.getState().messages.length > 0) useMessages.setState({ messages: [] });
}

/** A fault may pass, so it comes with a retry. A refusal would only be repeated, and a cancellation is no news. */
export function report(error: unknown, retry: () => void): void {
  if (!isAbort(error)) say({ kind: 'problem', text: messageOf(error), retry: isRefusal(error) ? undefined : retry });
}
