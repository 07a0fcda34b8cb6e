-- Waits for one diagnostic, prints it, takes its first code action as a user would, and saves.
local function until_there_are(count)
  assert(vim.wait(20000, function() return #vim.diagnostic.get(0) == count end), 'no change in the diagnostics')
end

local ok, failure = pcall(function()
  until_there_are(1)
  local diagnostic = vim.diagnostic.get(0)[1]
  io.stdout:write(diagnostic.source .. ' ' .. diagnostic.code)
  vim.api.nvim_win_set_cursor(0, { diagnostic.lnum + 1, diagnostic.col + 1 })
  vim.ui.select = function(actions, _, choose) choose(actions[1]) end
  vim.lsp.buf.code_action()
  until_there_are(0)
  vim.cmd('silent write')
end)

if not ok then io.stderr:write(failure) end
vim.cmd(ok and 'quit' or 'cquit')
