import { type ReactNode, useEffect } from 'react';
import { dismiss, type Message, useMessages } from '../../state/messages.ts';
import { IconButton } from './IconButton.tsx';

const NOTE_MS = 10_000;

function MessageBar({ message }: { message: Message }): ReactNode {
  const { kind, text, retry } = message;
  useEffect(() => {
    const timer = message.kind === 'note' ? setTimeout(dismiss, NOTE_MS, message) : undefined;
    return () => clearTimeout(timer);
  }, [message]);
  const again = (): void => {
    dismiss(message);
    retry?.();
  };
  return (
    <div className={`message ${kind}`}>
      <span role={kind === 'problem' ? 'alert' : undefined}>{text}</span>
      {retry && (
        <button type="button" onClick={again}>
          Retry
        </button>
      )}
      <IconButton icon="close" label="Dismiss" onClick={() => dismiss(message)} />
    </div>
  );
}

export function Messages(): ReactNode {
  const { messages } = useMessages();
  return (
    <div className="messages" aria-live="polite">
      {messages.map((message) => (
        <MessageBar key={message.text} message={message} />
      ))}
    </div>
  );
}
