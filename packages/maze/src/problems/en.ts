/** Settings that make no maze together. */
export default {
  plaza: '"plaza" must be from 0 to {most} in a maze of size {size}, not "{plaza}".',
  count:
    '"count" must be from 1 to {most} in a maze of size {size}, not "{count}". Raise "size" for more questions.',
};
