import { ruleCases, values } from '../support/engine';
import { app } from '../support/packages';

ruleCases('reserved-name', {
  fires: values(app, '/folder_name', ['www', 'Installed', 'SHARED_FOLDER']),
  passes: values(app, '/folder_name', ['chats', 'shared-folder', 'chat-2']),
});
