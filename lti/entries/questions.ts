export * from '@playleaf/questions/public';
