import { type FormEvent, type ReactNode, useEffect, useState } from 'react';
import { isRefusal } from '../../math/refusal.ts';
import { useExplorer } from '../../state/explorer.ts';
import { report } from '../../state/messages.ts';
import { Field } from '../common/Field.tsx';

export function FindField(): ReactNode {
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  useEffect(() => useExplorer.subscribe(({ view }, before) => view !== before.view && setError(undefined)), []);
  const search = async (wanted: string): Promise<void> => {
    try {
      await (await import('../../state/find.ts')).find(wanted);
    } catch (failure) {
      if (isRefusal(failure)) setError(failure.message);
      else report(failure, () => search(wanted));
    }
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    void search(text);
  };
  return (
    <form className="find" onSubmit={submit}>
      <Field
        id="find"
        label="Find a semigroup"
        placeholder="Find a semigroup: 5, 13, 21"
        enterKeyHint="search"
        value={text}
        error={error}
        onChange={(event) => {
          setText(event.target.value);
          setError(undefined);
        }}
        onKeyDown={(event) => event.key === 'Escape' && setError(undefined)}
        onPaste={(event) => {
          // An input would turn the line breaks of a pasted column into spaces, which may stand inside a number.
          const pasted = event.clipboardData.getData('text');
          if (!pasted.trim().includes('\n')) return;
          event.preventDefault();
          const input = event.currentTarget;
          input.setRangeText(pasted.replace(/\\\r?\n|\r?\n> /g, '').replace(/\r?\n/g, '\t'));
          setText(input.value);
        }}
      />
    </form>
  );
}
