// Machine-translated.
import all from '@playleaf/core/common-settings.es';
import type { SchemaWords } from '@playleaf/core/settings';
import { CONCEPTS } from '../puzzle/settings.ts';
import { TOOLBOX_GROUPS, type codeSettings } from '../settings.ts';

const { pace, reveal, ...common } = all;

export default {
  ...common,
  mode: {
    label: 'Modo',
    help: 'Guiar un robot, abrir el camino en un puzle, hacer un ejercicio propio o solo escribir Python.',
    choices: {
      robot: 'Robot',
      puzzle: 'Puzle',
      exercise: 'Ejercicio',
      sandbox: 'Programación libre',
    },
  },
  count: {
    label: 'Niveles',
    help: 'Cuántos niveles se juegan. Sin valor, tres tableros de robot o un puzle.',
  },
  difficulty: {
    ...common.difficulty,
    label: 'Dificultad',
    help: 'Lo difícil que es el primer nivel.',
  },
  adaptive: {
    ...common.adaptive,
    help: 'Si el número de cajas y la distancia se ajustan a los resultados.',
  },
  editor: {
    label: 'Editor',
    help: 'Bloques, texto en Python, o ambos con un selector.',
    choices: { blocks: 'Bloques', text: 'Texto', both: 'Ambos' },
  },
  task: { label: 'Enunciado', help: 'Lo que se pide hacer. El código va entre `acentos graves`.' },
  starter: { label: 'Código inicial', help: 'El Python que hay en el editor al empezar.' },
  tests: {
    label: 'Casos de prueba',
    help: 'Cada caso indica lo que debe imprimirse, para una entrada o para una llamada como square(4). De un caso oculto solo se ve si se ha superado.',
    fields: { input: 'Entrada', call: 'Llamada', output: 'Salida esperada', hidden: 'Oculto' },
  },
  concepts: {
    label: 'Conceptos',
    help: `Lo que practica un puzle sin solución dada, separado por espacios: ${CONCEPTS.join(', ')}.`,
  },
  solution: {
    label: 'Solución',
    help: 'Python como block1.move_up(). El puzle se construye para que este código lo resuelva.',
  },
  locked: {
    label: 'Bloquear el código',
    help: 'Cada estudiante lee la solución y coloca las palancas para que, al ejecutarla, se abra el camino.',
  },
  complexity: {
    label: 'Complejidad',
    help: 'Si se prefieren mecanismos sencillos, como un puente, o cadenas, como un fuego que abre una puerta.',
    choices: { simple: 'Sencilla', uniform: 'Uniforme', complex: 'Compleja' },
  },
  penalty: {
    label: 'Penalización por repetir',
    help: 'Cuánto menos probable es un mecanismo que el puzle ya tiene. Con 1, ninguno se repite mientras haya otro.',
  },
  attempts: {
    label: 'Ejecuciones que cuentan',
    help: 'Cuántas ejecuciones de un nivel, o entregas de un ejercicio, cuentan para la nota. Vale la mejor.',
  },
  requires: {
    label: 'Construcciones obligatorias',
    help: 'Lo que debe usar el programa, separado por espacios: for, while, if, variables, functions, lists.',
  },
  maxLines: {
    label: 'Límite de tamaño',
    help: 'El máximo de líneas de código de un programa. Sin valor, un tablero de robot con construcciones obligatorias fija el suyo.',
  },
  toolbox: {
    label: 'Caja de herramientas',
    help: `Los bloques disponibles, separados por espacios: ${TOOLBOX_GROUPS.join(', ')}. Sin valor, todos.`,
  },
  timeLimit: {
    label: 'Límite de tiempo',
    help: 'Los segundos de cálculo tras los que se detiene un programa. Las esperas y la animación no cuentan.',
  },
} satisfies SchemaWords<typeof codeSettings>;
