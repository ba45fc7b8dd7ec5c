// The same tree in react-d3-tree, with its defaults. It is handed the tree ready-made, and so computes nothing.

import { Tree } from 'react-d3-tree';
import { createRoot } from 'react-dom/client';

const data = await (await fetch('tree.json')).json();
createRoot(document.getElementById('app') as HTMLElement).render(
  <Tree data={data} orientation="vertical" translate={{ x: 700, y: 40 }} scaleExtent={{ min: 0.001, max: 3 }} />,
);
