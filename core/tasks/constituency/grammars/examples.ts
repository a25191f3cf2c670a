/** Example 4.1 of Guerrero, Calvache and Mejía (2004), with `B -> 'b'` for its misprinted `S -> b`. */
export const PAPER_EXAMPLE = `# Example 4.1 of Guerrero, Calvache and Mejía (2004): b a b
S -> A B [0.25] | B C [0.75]
A -> B A [0.5] | 'a' [0.5]
B -> C C [0.1] | 'b' [0.9]
C -> A B [0.2] | 'a' [0.8]
`
