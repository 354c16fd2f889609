export { Translation } from './translation.ts';
export { TranslationDomain } from './translation-domain.ts';
export { TranslationServer } from './translation-server.ts';
