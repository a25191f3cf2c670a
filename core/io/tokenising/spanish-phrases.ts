// Spanish multiword expressions that form one token. Ambiguous ones (más de, después de, para que) are left out.
import { wordSet } from './conventions'

const PREPOSITIONS = wordSet(`
  a_base_de a_bordo_de a_cambio_de a_cargo_de a_causa_de a_comienzos_de a_costa_de a_diferencia_de a_excepción_de
  a_falta_de a_favor_de a_fin_de a_finales_de a_fuerza_de con_miras_a en_espera_de a_juicio_de a_la_espera_de a_lo_largo_de a_mediados_de
  a_partir_de a_pesar_de a_principios_de a_propósito_de a_punto_de a_raíz_de a_través_de acerca_de además_de
  al_cabo_de al_frente_de al_lado_de al_margen_de al_término_de aparte_de como_consecuencia_de con_el_fin_de
  con_el_objetivo_de con_motivo_de con_objeto_de con_respecto_a con_vistas_a conforme_a de_acuerdo_con de_cara_a
  debido_a detrás_de en_caso_de en_colaboración_con en_comparación_con en_contra_de en_cuanto_a en_dirección_a
  en_favor_de en_función_de en_lugar_de en_manos_de en_materia_de en_medio_de en_mitad_de en_nombre_de en_referencia_a
  en_relación_a en_relación_con en_representación_de en_torno_a en_vez_de en_virtud_de en_vista_de en_vías_de frente_a
  gracias_a junto_a junto_con pese_a por_debajo_de por_delante_de por_detrás_de por_encima_de por_medio_de
  por_parte_de respecto_a respecto_de`)

const CONJUNCTIONS = wordSet(`
  a_la_vez_que a_medida_que a_menos_que a_no_ser_que a_pesar_de_que ahora_bien al_igual_que al_mismo_tiempo_que
  al_tiempo_que así_como así_pues así_que aun_cuando con_tal_de_que dado_que de_manera_que de_modo_que debido_a_que
  en_caso_de_que en_tanto_que es_decir mientras_que no_obstante no_solo no_sólo o_bien o_sea pese_a_que por_más_que
  pues_bien puesto_que si_bien siempre_que siempre_y_cuando sin_embargo sino_que sino_también tal_como tal_y_como
  una_vez_que ya_que`)

const ADVERBS = wordSet(`
  a_bordo a_ciegas a_continuación a_diario a_duras_penas a_fondo a_fin_de_cuentas a_gusto a_la_postre a_la_vez a_lo_mejor a_mediodía a_menudo
  a_oscuras a_priori a_salvo a_solas a_tiempo a_veces al_contrario al_fin al_fin_y_al_cabo al_final al_menos al_máximo
  al_parecer al_principio al_respecto al_revés como_mínimo con_creces cuanto_antes de_antemano de_golpe de_hecho
  de_inmediato de_lleno de_momento de_nuevo de_paso de_pronto de_repente de_todas_formas de_todos_modos de_verdad
  de_vez_en_cuando del_todo desde_luego en_absoluto en_breve en_cambio en_cierto_modo en_concreto en_consecuencia
  en_contra en_definitiva en_directo en_efecto en_especial en_fin en_general en_parte en_particular en_principio
  en_público en_realidad en_seguida en_serio en_todo_caso en_vano hoy_día hoy_en_día mientras_tanto más_bien
  más_o_menos ni_siquiera poco_a_poco por_ahora por_aquel_entonces por_casualidad por_cierto por_completo
  por_consiguiente por_desgracia por_ejemplo por_el_contrario por_favor por_fin por_fortuna por_lo_menos por_lo_tanto
  por_otra_parte por_otro_lado por_supuesto por_tanto por_último sin_duda sobre_todo tal_vez tan_solo tan_sólo
  todo_lo_contrario un_poco un_tanto`)

/** The commonest forms of each light verb, and what may follow them. */
const LIGHT_VERBS = [
  ['llevar lleva llevan llevó llevaron llevará llevarán llevado llevada llevados llevadas llevando', 'a_cabo'],
  ['formar forma forman formó formaba formaban formará formado formando', 'parte'],
  ['tener tiene tienen tuvo tuvieron tenía tendrá tenido teniendo', 'lugar en_cuenta que_ver'],
  ['poner pone ponen puso pusieron pondrá puesto', 'en_marcha fin de_manifiesto'],
  ['hacer hace hacen hizo hacía hará haga', 'falta frente'],
  ['dar darse da dan dio dieron dado', 'cuenta lugar a_conocer'],
]

const PHRASES = new Set([
  ...PREPOSITIONS,
  // The article is absorbed with its preposition: a_través_del, frente_al.
  ...[...PREPOSITIONS].filter((phrase) => /_(?:de|a)$/.test(phrase)).map((phrase) => `${phrase}l`),
  ...CONJUNCTIONS,
  ...ADVERBS,
  ...LIGHT_VERBS.flatMap(([forms, endings]) =>
    forms.split(' ').flatMap((form) => endings.split(' ').map((ending) => `${form}_${ending}`)),
  ),
])

const PHRASE_PREFIXES = new Set(
  [...PHRASES].flatMap((phrase) => [...phrase.matchAll(/_/g)].map(({ index }) => phrase.slice(0, index))),
)

/** The number of words in the longest set phrase that starts at `start`, or 0. The words are in lower case. */
export function fixedExpressionLength(words: readonly string[], start: number): number {
  let longest = 0
  let phrase = words[start]
  for (let end = start + 1; end < words.length && PHRASE_PREFIXES.has(phrase); end++) {
    phrase += `_${words[end]}`
    if (PHRASES.has(phrase)) longest = end + 1 - start
  }
  return longest
}
