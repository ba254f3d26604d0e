import 'playleaf';
import { createApp, h, ref } from 'vue';

const verb = ref('');
const onPlayStatement = ({ detail }) => (verb.value = detail.verb.id.split('/').pop());
const maze = { heading: 'From Vue', size: 7, questions: '2 + 2? {=4 ~5}', onPlayStatement };

createApp(() => [h('play-maze', maze), h('output', verb.value)]).mount('#vue');
