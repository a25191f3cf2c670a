// Tells a verb that opens a sentence from the first word of a name, since both have a capital.
import { wordSet } from './conventions'

/** The third person of the present of common verbs, but for those that are also names. */
const PRESENT =
  wordSet(`abre acaba acepta aclara acude admite advierte afirma agrega anda anuncia añade aparece aprende apunta
  asegura avanza ayuda baila baja bebe busca cae cambia camina canta cierra cocina come comenta comienza compra concluye
  confirma conoce considera contesta continúa corre crece cree cuenta cumple da debe decide declara defiende deja descansa
  destaca dibuja dimite dirige duerme empieza encuentra enseña entiende entra escribe escucha espera estudia existe explica
  fallece falta firma gana grita habla hace indica informa insiste juega lee limpia llama llega lleva llora manda mira muere
  nace necesita niega observa ofrece opina oye paga parece pasa pide piensa pierde pinta pone pregunta prepara presenta
  propone puede queda quiere recibe reconoce recuerda regresa repite responde ríe sabe saca sale salta saluda señala
  sigue sonríe sostiene sube sueña termina toca toma trabaja trae va ve vence vende viaja viene visita vive vuela vuelve`)
const IRREGULAR =
  wordSet(`vino hizo puso quiso tuvo estuvo supo pudo trajo dio vio iba fueron eran dijeron soy eres somos
  estoy tengo veo vi conozco conocí quiero dile oiga`)
const VERB_OR_ADVERB = /(?:..ó|aron|ieron|aban?|[aá]ndo|iendo|...mente|..[aei]r[áé]|..[aei]mos)$/
const GIVEN_NAMES =
  wordSet(`adriana alba alberto alejandra alejandro alfonso alfredo alicia álvaro amparo ana andrea andrés ángel
  ángela antonia antonio armando beatriz blanca carla carlos carmen carolina catalina cecilia clara claudia concha cristina
  daniel daniela david diana diego dolores eduardo elena elisa emilia emilio enrique ernesto esteban eva federico felipe
  fernanda fernando francisca francisco gabriel gabriela gloria guillermo ignacio inés irene isabel jaime javier jesús
  joan joaquín jorge josé josefa juan juana julia julio laura lola lorena lucía luis luisa manuel manuela marcos margarita
  maría marina mario marta mercedes miguel mónica natalia nuria olga orlando pablo paco patricia paula pedro pepe pilar
  rafael ramón raquel raúl ricardo roberto rolando rosa sandra sara sergio silvia sofía sonia susana teresa tomás vicente víctor`)
const BEFORE_NAMES = wordSet('san santa doña sor padre madre tía reina infanta princesa señora doctora villa monte')

/** `word` opens a sentence and `next` follows it. Both are in lower case. */
export function isOpeningVerb(word: string, next: string): boolean {
  if (GIVEN_NAMES.has(word) || BEFORE_NAMES.has(word)) return false
  if (VERB_OR_ADVERB.test(word) || IRREGULAR.has(word) || PRESENT.has(word.replace(/n$/, ''))) return true
  if (PRESENT.has(word.replace(/ían?$/, 'e'))) return true
  return GIVEN_NAMES.has(next) && /[ae]n?$/.test(word)
}
