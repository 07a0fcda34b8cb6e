import { ruleCases, values } from '../../support/engine';
import { tlfsuite } from '../../support/packages';

ruleCases('scheme-taken', {
  fires: values(tlfsuite, '/scheme', ['tlfsuite', 'file', 'javascript']),
  passes: values(tlfsuite, '/scheme', ['files', 'tlfsuite-notes']),
});
