// The studio offers every game, so it comes with the loader.
import './playleaf.ts';
import '@playleaf/studio/element';
