import { type ReactNode, useEffect, useState } from 'react';
import { FIGURE_FORMATS } from '../../export/formats.ts';
import { counted } from '../../math/notation.ts';
import { isFixed } from '../../query/query.ts';
import type { TreeView } from '../../query/view.ts';
import { copySnippet, exportFigure, type FigureOptions, figureRequest, hasSubtree } from '../../state/downloads.ts';
import { useView } from '../../state/explorer.ts';
import { figurePreview } from '../../state/questions.ts';
import { LABEL_CHOICES } from '../common/label-choices.ts';
import { Outcome } from '../common/Outcome.tsx';
import './dialogs.css';

const PREVIEW_NODES = 1500;

interface ChoiceProps<Value> {
  readonly title: string;
  readonly value: Value;
  readonly options: readonly (readonly [Value, string])[];
  readonly onChange: (value: Value) => void;
}

function Choice<Value>({ title, value, options, onChange }: ChoiceProps<Value>): ReactNode {
  return (
    <fieldset>
      <legend>{title}</legend>
      {options.map(([option, name]) => (
        <label key={name}>
          <input type="radio" name={title} checked={option === value} onChange={() => onChange(option)} />
          {name}
        </label>
      ))}
    </fieldset>
  );
}

function Preview({ file }: { file: Blob }): ReactNode {
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    const made = URL.createObjectURL(file);
    setAddress(made);
    return () => URL.revokeObjectURL(made);
  }, [file]);
  return file.size > 0 ? <img src={address} alt="Preview of the figure" /> : <p>Too many nodes to preview.</p>;
}

function ExportTree({ view, onClose }: { view: TreeView; onClose: () => void }): ReactNode {
  const [options, setOptions] = useState<FigureOptions>({
    format: 'svg',
    whole: false,
    labels: view.labels,
    direction: view.direction,
  });
  const answer = figurePreview.useAnswer({ ...figureRequest(view, options), previewNodes: PREVIEW_NODES });
  const { value } = answer;
  const choice = <Key extends keyof FigureOptions>(
    key: Key,
    title: string,
    all: ChoiceProps<FigureOptions[Key]>['options'],
  ): ReactNode => (
    <Choice
      title={title}
      value={options[key]}
      options={all}
      onChange={(chosen) => setOptions({ ...options, [key]: chosen })}
    />
  );
  const formats = Object.entries(FIGURE_FORMATS).map(
    ([key, { name }]) => [key, name] as [FigureOptions['format'], string],
  );
  const save = (): void => {
    void exportFigure(options);
    onClose();
  };
  const copy = (): void => {
    if (value?.snippet) void copySnippet(value.snippet);
    onClose();
  };
  return (
    <div className="export">
      <div className="preview">{value && <Preview file={value.file} />}</div>
      <div className="options">
        {choice('format', 'Format', formats)}
        {hasSubtree(view) &&
          choice('whole', 'Part', [
            [false, 'Selected subtree'],
            [true, 'Whole view'],
          ])}
        {choice(
          'labels',
          'Labels',
          LABEL_CHOICES.filter(([labels]) => labels || !view.labels),
        )}
        {choice('direction', 'Direction', [
          ...(view.direction ? [] : [[undefined, 'As it fits'] as const]),
          ['down', 'Top down'],
          ['right', 'Left to right'],
        ])}
      </div>
      <div className="verdict">
        <Outcome answer={answer} question={figurePreview} />
        {value?.warning && (
          <p role="alert" className="danger">
            {value.warning}
          </p>
        )}
        {value && !value.warning && (
          <p className="muted">
            {counted(value.measures.count, 'node')}. The file carries the link that reopens it.
            {options.format === 'dot' && ' Graphviz will lay it out in its own way.'}
            {options.format === 'tikz' && ' Copy gives the picture alone, for a paper or a slide.'}
          </p>
        )}
      </div>
      <div className="ways-out">
        {options.format === 'tikz' && (
          <button type="button" disabled={!value?.snippet} onClick={copy}>
            Copy TikZ
          </button>
        )}
        <button type="button" className="primary" disabled={answer.status === 'failed'} onClick={save}>
          Download {FIGURE_FORMATS[options.format].name}
        </button>
      </div>
    </div>
  );
}

function ExportMap({ onClose }: { onClose: () => void }): ReactNode {
  const save = (format: FigureOptions['format']): void => {
    void exportFigure({ format });
    onClose();
  };
  return (
    <>
      <p className="muted">The map of counts by m and e. The file carries the link that reopens it.</p>
      <div className="row">
        {(['svg', 'png', 'tikz'] as const).map((format) => (
          <button key={format} type="button" onClick={() => save(format)}>
            Download {FIGURE_FORMATS[format].name}
          </button>
        ))}
      </div>
    </>
  );
}

export default function ExportFigure({ onClose }: { onClose: () => void }): ReactNode {
  const view = useView();
  return isFixed(view) ? <ExportTree view={view} onClose={onClose} /> : <ExportMap onClose={onClose} />;
}
