// Abbreviations and opening words of the languages that share the general rules. All are in lower case.
import { wordSet } from './conventions'

export interface WordLists {
  /** Abbreviations that never end a sentence. */
  readonly titles: string
  /** Abbreviations that end a sentence only before an opening word. None is also an ordinary word. */
  readonly abbreviations: string
  readonly openers: string
}

const lists = (titles: string, abbreviations: string, openers: string): WordLists => ({
  titles,
  abbreviations,
  openers,
})

/** Added to every language's own. */
export const SHARED = lists('dr. prof. mr. mrs. vs. cf. e.g. i.e.', 'etc. pp. jr. inc. ltd. ibid.', '')

const SCANDINAVIAN_OPENERS = 'det den de der en et ett han hun hon jeg jag vi du men og och i på da når när så hvis om'
const CZECH_AND_SLOVAK = lists(
  'ing. mgr. mudr. judr. phdr. rndr. doc. bc. sv. tzv. např. napr. tj. resp. popř. př. gen.',
  'atd. atď. apod. str. č. čl. odst. ods. ul. nám. mil. mld. tis. stol. stor. obr. tab. cca. hod. kap.',
  'to ten ta tá je byl bol byla bola v ve vo na a ale po když keď on ona já ja my pak potom',
)
const NORWEGIAN = lists(
  'f.eks. bl.a. dvs. jf. ca. kl. pga. evt. st.',
  'osv. mv. nr. kr. mill. kap.',
  SCANDINAVIAN_OPENERS,
)

export const WORD_LISTS: Readonly<Record<string, WordLists>> = {
  bg: lists(
    'проф. доц. акад. инж. напр. ул. бул. гр. св. вж.',
    'др. стр. лв. млн. млрд. хил. е.',
    'той тя то те това аз ние но в на',
  ),
  ca: lists(
    'sr. sra. srta. srs. dra. av. avda. st. sta. ex. mn.',
    'pàg. pàgs. núm. aprox. tel. dept. ed.',
    "el la els les l' un una aquest aquesta això però en a de per no hi ell ella després quan",
  ),
  cs: CZECH_AND_SLOVAK,
  cy: lists('parch. e.e. h.y.', 'ayb. ayyb. tud. cyf.', 'mae roedd y yr yn ond ar bydd fe mi nid'),
  da: lists(
    'hr. f.eks. bl.a. dvs. jf. ca. kl. pga. evt. skt. inkl. ekskl. iflg.',
    'osv. mv. nr. kr. mio. mia. tlf. stk. pct. kap.',
    SCANDINAVIAN_OPENERS,
  ),
  de: lists(
    'hr. fr. hrn. st. dipl. ing. bzw. vgl. ca. sog. ggf. evtl. inkl. zzgl. bspw. geb. gest. hl. z. u. bzgl.',
    'usw. nr. str. abs. abb. bd. jh. jhd. mio. mrd. tel. hrsg. aufl. kap. tab. anm. chr. ff. a. o. feb. okt. nov. dez. sept.',
    'der die das ein eine er sie es ich wir du ihr man und aber doch dann danach dort da in im am auf mit wenn als diese dieser dies was wie',
  ),
  el: lists(
    'κα. δρ. καθ. αγ. βλ. δηλ. π.χ.',
    'κλπ. κτλ. σελ. αρ. αι. εκ. εκατ. δισ. τηλ. κεφ. χλμ.',
    'ο η το οι τα ένας μια ένα αυτό αυτή αυτός και αλλά δεν στο στη στην είναι',
  ),
  fi: lists(
    'esim. mm. ns. ks. vrt. tri. ts.',
    'jne. ym. yms. tms. nro. milj. mrd. puh.',
    'se hän he me minä tämä mutta ja kun jos nyt sitten',
  ),
  fr: lists(
    'm. mm. mme. mlle. mgr. pr. st. ste. av. apr. bd. ex. c.-à-d.',
    'j.-c. env. chap. éd. fig. tél. janv. févr. avr. juil. oct. nov. déc. coll. op. cit. hab. boul.',
    "le la les l' un une des il elle ils elles on je j' tu nous vous ce c' cet cette ces cela mais et en dans puis pour après son sa ses",
  ),
  hi: lists('डॉ. प्रो. पं. स्व. एम. एन. एस. एल. आर. एच. एफ. आई.', '', ''),
  hr: lists('npr. tzv. tj. sv. mr. gđa. ul.', 'itd. str. br. god. sl. st.', 'to on ona oni ali u na i'),
  hu: lists('pl. ún. ill. kb. id. ifj. özv. vö.', 'stb. kft. sz. ld. u.', 'a az ez egy de és ő nem'),
  id: lists(
    'bpk. ir. drs. hj. jl. sdr. yth. kec. kab.',
    'dll. dsb. dkk. hlm. tsb. rp.',
    'ia dia ini itu saya kami mereka pada di namun dalam',
  ),
  it: lists(
    'sig. sigg. dott. avv. ing. arch. geom. rag. on. sen. mons. gen. es. cfr. egr.',
    'ecc. pag. pagg. art. artt. cap. vol. fig. tel. sec. ca. ed.',
    "il lo la i gli le l' un una un' questo questa ma e è in nel nella per non si lui lei io noi poi dopo quando",
  ),
  nb: NORWEGIAN,
  nl: lists(
    'dhr. mevr. mw. drs. ir. ing. ds. st. bijv. bv. ca. vgl. resp. zgn. o.a. d.w.z.',
    'enz. blz. nr. jl. afb. hfst. mln. mld.',
    'de het een hij zij ze ik we wij je dit dat deze die er maar en in op toen als daarna',
  ),
  nn: NORWEGIAN,
  no: NORWEGIAN,
  pl: lists(
    'mgr. inż. hab. np. tzw. tj. ul. al. św. ks. im. gen. m.in. ok. godz. por.',
    'itd. itp. str. nr. tys. mln. wg. rys. tel.',
    'to on ona oni ale w na po nie jest był była potem',
  ),
  pt: lists(
    'sr. sra. srta. srs. sras. dra. drs. profa. eng. exmo. exma. sto. sta. av. ex. pe. gen. dep.',
    'pág. págs. art. cap. vol. núm. tel. séc. ed. cia. ltda. lda. fig. aprox.',
    'o a os as um uma ele ela eles elas eu este esta isso isto mas e em no na não para por depois quando',
  ),
  ro: lists(
    'dl. dna. dra. ing. sf. str. bd. ex. conf.',
    'nr. art. alin. pag. vol. sec. lit. aprox. jud.',
    'el ea ei ele eu noi un o acest această dar și în la nu apoi',
  ),
  ru: lists(
    'проф. акад. доц. тов. ул. св. см. ср. напр. гр. оз. пер.',
    'гг. вв. др. пр. стр. руб. коп. тыс. млн. млрд. рис. табл. гл. обл. кв. им. англ. лат. греч. е. э. о.',
    'он она оно они я мы вы ты это этот эта эти но а и в на по при после там потом когда если',
  ),
  sk: CZECH_AND_SLOVAK,
  sv: lists('t.ex. bl.a. dvs. jfr. ca. kl. s.k. resp.', 'osv. nr. kr. kap. sid. mfl.', SCANDINAVIAN_OPENERS),
  tr: lists('doç. av. sn. yrd. op. örn. bkz. hz.', 'vb. vd. cad. sok. mah. apt. yy.', 'bu o bir ben biz ama ve sonra'),
  uk: lists(
    'проф. акад. доц. вул. св. див. напр. ім.',
    'рр. ст. грн. тис. млн. млрд. обл. стор. ін.',
    'він вона вони я ми це але а і в у на',
  ),
}

/** For text whose language is unknown: the titles that are an ordinary word in no common language. */
export const UNKNOWN = lists(
  'ms. sr. sra. srta. dra. mme. mlle. dott. dhr. mevr. dña. sres. sig. avv. hr. mgr. st. bzw. vgl. проф. ул. डॉ.',
  'pág. núm. usw. nr. стр.',
  '',
)

/** Languages that write an ordinal as a number and a full stop. */
export const DOTTED_ORDINALS = wordSet('bs cs da de et eu fi fo hr hu is lv nb nn no pl sk sl sr tr')

/** Languages whose spelling has the apostrophe as a letter, at either end of a word too. */
export const APOSTROPHE_IS_LETTER =
  wordSet(`acr ay cak chr ctu gn gug haw ixl kek kjb mam mop myn nv poh qu quc quz rap sm
  to toj ty tzh tzj tzo usp yua`)
