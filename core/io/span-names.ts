// Tells chunk labels from those of named entities, since both come in the same IOB columns.
const CHUNK =
  /^(?!NORP|GRP)(?:[A-Z]{1,5}P|SBAR|S|PRT|INTJ|LST|[SG](?:N|V|A|ADJ|ADV|PR)|[NVPA][CGX]|VN|CONJ|grup\..*|s\.a)$/i
const ENTITY =
  /^(?:PER|PERS|PERSON|LOC|LOCATION|ORG|ORGANI[SZ]ATION|MISC|OTH|GPE|NORP|FAC|DATE|TIME|MONEY|EVENT|PRODUCT)$/i

export const isChunkName = (label: string): boolean => CHUNK.test(label)
export const isEntityName = (label: string): boolean => ENTITY.test(label)
