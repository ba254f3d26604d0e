import 'playleaf/maze';
import { createElement, useState } from 'react';
import { createRoot } from 'react-dom/client';

function Page() {
  const [verb, setVerb] = useState('');
  const onStatement = ({ detail }) => setVerb(detail.verb.id.split('/').pop());
  const maze = {
    heading: 'From React',
    size: 7,
    questions: '2 + 2? {=4 ~5}',
    'onplay-statement': onStatement,
  };
  return createElement(
    'div',
    null,
    createElement('play-maze', maze),
    createElement('output', null, verb),
  );
}

createRoot(document.querySelector('#react')).render(createElement(Page));
