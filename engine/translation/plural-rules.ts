/** The rule of English, and of every language that is not listed below. */
const DEFAULT_RULE = 'nplurals=2; plural=(n != 1);';

/** Locales, and their gettext `Plural-Forms` rule. The order of the forms is the one that catalogues made for Godot use. */
const RULES: [string, string][] = [
  ['ak bho ff fr hy kab ln mg nso pa si ti wa pt_BR', 'nplurals=2; plural=(n > 1);'],
  ['am as bn doi fa gu hi kn pcm zu', 'nplurals=2; plural=(n==0 || n==1);'],
  [
    'ar ars',
    'nplurals=6; plural=(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 && n%100<=99 ' +
      '? 4 : 5);',
  ],
  [
    'be hr ru sr uk',
    'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);',
  ],
  [
    'bm bo dz id ig ii ja jbo jv kde kea km ko lkt lo ms my nqo osa sah ses sg su th to tpi vi wo yo yue zh',
    'nplurals=1; plural=0;',
  ],
  [
    'br',
    'nplurals=5; plural=(n%10==1 && n%100!=11 && n%100!=71 && n%100!=91 ? 0 : n%10==2 && n%100!=12 && ' +
      'n%100!=72 && n%100!=92 ? 1 : ((n%10>=3 && n%10<=4) || n%10==9) && (n%100<10 || n%100>19) && (n%100<70 || ' +
      'n%100>79) && (n%100<90 || n%100>99) ? 2 : n!=0 && n%1000000==0 ? 3 : 4);',
  ],
  ['bs sh', 'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2);'],
  ['ceb fil tl', 'nplurals=2; plural=(n==1 || n==2 || n==3 || (n%10!=4 && n%10!=6 && n%10!=9));'],
  ['cs sk', 'nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;'],
  ['cy', 'nplurals=6; plural=(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5);'],
  ['dsb hsb', 'nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100>=3 && n%100<=4 ? 2 : 3);'],
  ['ga', 'nplurals=3; plural=n==1 ? 0 : n==2 ? 1 : 2;'],
  [
    'gd',
    'nplurals=4; plural=(n==1 || n==11 ? 0 : n==2 || n==12 ? 1 : (n>=3 && n<=10) || (n>=13 && n<=19) ? 2 : ' + '3);',
  ],
  [
    'gv',
    'nplurals=4; plural=(n%10==1 ? 0 : n%10==2 ? 1 : n%100==0 || n%100==20 || n%100==40 || n%100==60 || ' +
      'n%100==80 ? 2 : 3);',
  ],
  ['is mk', 'nplurals=2; plural=(n%10==1 && n%100!=11);'],
  ['iu naq sat se sma smj smn sms', 'nplurals=3; plural=(n==1 ? 0 : n==2 ? 1 : 2);'],
  ['ksh', 'nplurals=3; plural=(n==0 ? 0 : n==1 ? 1 : 2);'],
  [
    'kw',
    'nplurals=6; plural=(n==0 ? 0 : n==1 ? 1 : n%100==2 || n%100==22 || n%100==42 || n%100==62 || n%100==82 ' +
      '|| (n%1000==0 && ((n%100000>=1000 && n%100000<=20000) || n%100000==40000 || n%100000==60000 || ' +
      'n%100000==80000)) || (n!=0 && n%1000000==100000) ? 2 : n%100==3 || n%100==23 || n%100==43 || n%100==63 ' +
      '|| n%100==83 ? 3 : n!=1 && (n%100==1 || n%100==21 || n%100==41 || n%100==61 || n%100==81) ? 4 : 5);',
  ],
  ['lag', 'nplurals=3; plural=(n==0 ? 0 : (n==0 || n==1) && n!=0 ? 1 : 2);'],
  ['lt', 'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2);'],
  ['lv', 'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2);'],
  [
    'mt',
    'nplurals=5; plural=(n==1 ? 0 : n==2 ? 1 : n==0 || (n%100>=3 && n%100<=10) ? 2 : n%100>=11 && n%100<=19 ? ' +
      '3 : 4);',
  ],
  ['pl', 'nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);'],
  ['prg', 'nplurals=3; plural=(n%10==0 || (n%100>=11 && n%100<=19) ? 0 : n%10==1 && n%100!=11 ? 1 : 2);'],
  ['ro', 'nplurals=3; plural=n==1 ? 0 : (n==0 || (n%100 > 0 && n%100 < 20)) ? 1 : 2;'],
  ['shi', 'nplurals=3; plural=(n==0 || n==1 ? 0 : n>=2 && n<=10 ? 1 : 2);'],
  ['sl', 'nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3);'],
  ['tzm', 'nplurals=2; plural=(n<=1 || (n>=11 && n<=99));'],
];

/** The gettext plural rule of a standardized locale. */
export function plural_rule_of(locale: string): string {
  const find = (name: string): string | undefined => RULES.find(([locales]) => locales.split(' ').includes(name))?.[1];
  return find(locale) ?? find(locale.split('_')[0]) ?? DEFAULT_RULE;
}
