// Words of hymns, poems and songs that the dictionary lacks, or has as something else.
import { symbolTable } from "./symbol-table.js";

export const SUNG_WORDS = symbolTable(`
  o'er=O+r e'er=E+r ne'er=n+E+r e'en=i+n ta'en=t+eI+n 'twas=t+w+V+z 'twill=t+w+I+l 'twere=t+w+3\` thro'=T+r+u thro=T+r+u
  tho'=D+oU o'=@ an'=@+n 'em=@+m th'=D t'=t twixt=t+w+I+k+s+t neath=n+i+T mongst=m+V+N+s+t ope=oU+p
  oo=u ooo=u aah=A ahh=A ohh=oU mmm=m hm=h+m hmm=h+m ay=aI woah=w+oU
  saith=s+E+T sayeth=s+eI+@+T doth=d+V+T dost=d+V+s+t doest=d+u+@+s+t doeth=d+u+@+T wast=w+A+s+t wert=w+3\`+t
  shew=S+oU shewn=S+oU+n spake=s+p+eI+k bade=b+{+d smite=s+m+aI+t smote=s+m+oU+t strow=s+t+r+oU trow=t+r+oU
  wist=w+I+s+t quoth=k+w+oU+T hie=h+aI wend=w+E+n+d reft=r+E+f+t wrest=r+E+s+t blest=b+l+E+s+t girt=g+3\`+t
  beauteous=b+j+u+t+i+@+s bounteous=b+aU+n+t+i+@+s plenteous=p+l+E+n+t+i+@+s duteous=d+u+t+i+@+s piteous=p+I+t+i+@+s
  saviour=s+eI+v+j+3\` psalm=s+A+m psalms=s+A+m+z balm=b+A+m palm=p+A+m palms=p+A+m+z calm=k+A+m
  hallelujah=h+A+l+E+l+u+j+A alleluia=A+l+E+l+u+j+A halleluia=h+A+l+E+l+u+j+A alleluya=A+l+E+l+u+j+A amen=A+m+E+n
  hosanna=h+oU+z+{+n+@ excelsis=E+k+S+E+l+s+i+s deo=d+eI+oU nowell=n+oU+E+l noel=n+oU+E+l sabaoth=s+A+b+A+oU+T
  seraph=s+E+r+@+f seraphim=s+E+r+@+f+I+m cherubim=tS+E+r+@+b+I+m diadem=d+aI+@+d+E+m sion=z+aI+@+n jesu=dZ+i+z+u
  pharoh=f+E+r+oU myrrh=m+3\` manna=m+{+n+@ orison=O+r+I+z+@+n supernal=s+u+p+3\`+n+@+l raiment=r+eI+m+@+n+t
  whither=w+I+D+3\` thither=D+I+D+3\` whence=w+E+n+s wherefore=w+E+r+f+O+r anon=@+n+A+n betimes=b+I+t+aI+m+z
  aught=O+t nought=n+O+t fain=f+eI+n lief=l+i+f ween=w+i+n prithee=p+r+I+D+i methinks=m+I+T+I+N+k+s
  methought=m+I+T+O+t perchance=p+3\`+tS+{+n+s forsooth=f+O+r+s+u+T alack=@+l+{+k wroth=r+O+T troth=t+r+oU+T
  bough=b+aU boughs=b+aU+z brae=b+r+eI lea=l+i wold=w+oU+l+d sward=s+w+O+r+d bourn=b+O+r+n gloaming=g+l+oU+m+I+N
  drear=d+r+I+r sere=s+I+r blithe=b+l+aI+D zephyr=z+E+f+3\` linnet=l+I+n+@+t throstle=T+r+A+s+@+l eglantine=E+g+l+@+n+t+aI+n
  philomel=f+I+l+@+m+E+l faery=f+E+r+i faerie=f+E+r+i damask=d+{+m+@+s+k lullay=l+u+l+eI lulla=l+V+l+@ eyne=aI+n
  auld=O+l+d syne=s+aI+n bonnie=b+A+n+i frae=f+r+eI sae=s+eI nae=n+eI hae=h+eI ain=eI+n luve=l+V+v gaol=dZ+eI+l`);

export const SOLFEGE = symbolTable(`
  do=d+oU doh=d+oU re=r+eI ray=r+eI mi=m+i me=m+i fa=f+A fah=f+A so=s+oU soh=s+oU sol=s+oU+l la=l+A lah=l+A ti=t+i te=t+i si=s+i`);

const SCAT_ONSETS = symbolTable(
  "b d f g h k l m n p r s t v w z y=j sh=S ch=tS tr=t+r br=b+r dw=d+w sk=s+k sc=s+k bw=b+w",
);
const SCAT_RHYMES = symbolTable(`
  ah=A aa=A a=A ooh=u oo=u ee=i oh=oU uh=V ay=eI um=V+m un=V+n op=A+p ap={+p am={+m ip=I+p im=I+m om=A+m oop=u+p oom=u+m
  u=u i=i o=oU`);
const longestFirst = (table: ReadonlyMap<string, unknown>): string =>
  [...table.keys()].sort((a, b) => b.length - a.length).join("|");
const SCAT = `(${longestFirst(SCAT_ONSETS)})(${longestFirst(SCAT_RHYMES)})(?![aeiou])`;
/** In a chain, only these are surely nonsense: "tralala" and "shoobidoo", but not "sakura". */
const CHAIN = /^(tra|sha|[bdfl]a|[dl]i|bi|(sh|[bdlw])oo|[bd]ee|[bw]op|[bdp]um)+$/;

/** The phonemes of a nonsense syllable such as "ba", "doo" or "pum", or of a chain of them. */
export function scatPhonemes(word: string): string[] | undefined {
  const syllables = [...word.matchAll(new RegExp(SCAT, "gy"))];
  if (syllables.map(([text]) => text).join("") !== word || (syllables.length !== 1 && !CHAIN.test(word)))
    return undefined;
  return syllables.flatMap(([, onset, rhyme]) => [
    ...(SCAT_ONSETS.get(onset) ?? []),
    ...(SCAT_RHYMES.get(rhyme) ?? []),
  ]);
}
