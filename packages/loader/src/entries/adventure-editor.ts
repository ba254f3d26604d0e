import '@playleaf/adventure/editor/element';
import './adventure.ts';
