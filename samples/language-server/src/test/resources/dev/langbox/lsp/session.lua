-- Edits a file with Neovim's own keys and client, and writes what it sees to the file `seen`.
local PATIENCE = 120000 -- milliseconds; only a failure waits so long
local seen = {}

local function await(what, condition)
  assert(vim.wait(PATIENCE, condition, 10), 'gave up waiting for ' .. what)
end

local function press(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), 'xt', false)
end

-- The server answers in order, so an answer also shows that all before it has been dealt with.
local function ask(method, params)
  params = params or {}
  params.textDocument = vim.lsp.util.make_text_document_params()
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, PATIENCE)))
  return assert(answer.result, vim.inspect(answer))
end

local function errors()
  ask('foldingRange')
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

local function open(file)
  vim.cmd('edit ' .. file)
  await('the server', function()
    local _, client = next(vim.lsp.buf_get_clients(0))
    return client ~= nil and client.initialized == true
  end)
end

-- Opens the menu of actions at some text, and returns the title of the first, which it may pick.
local function first_action(at, pick)
  local title
  vim.ui.select = function(items, options, choose)
    title = options.format_item(items[1])
    choose(pick and items[1] or nil)
  end
  assert(vim.fn.search(at, 'cw') > 0)
  press('\\a')
  await('the menu', function() return title ~= nil end)
  return title
end

local function session()
  vim.fn.writefile({ 'class A {\r', '  String s = "😀"; Object o = 1 #;\r', '}\r' }, 'A.jsql')
  open('A.jsql')
  local mistake = errors()[1]
  table.insert(seen, 'error at: ' .. vim.fn.getline(mistake.lnum + 1):sub(mistake.col + 1, mistake.end_col))

  -- Completion is asynchronous, so a key waits for it in Insert mode.
  vim.keymap.set('i', '<F2>', function()
    await('completion', function() return vim.fn.getline('.'):find('WHERE') ~= nil end)
  end)
  press('2Gf1ct;SELECT a FROM t WHE<C-x><C-o><F2> a > user.id()<Esc>')
  table.insert(seen, 'line: ' .. vim.fn.getline(2))
  assert(#errors() == 0, vim.inspect(errors()))
  table.insert(seen, 'offered: ' .. first_action('user'))
  vim.cmd('write')

  vim.fn.writefile({ 'class Tie {', '  int a = SELECT 1, b = c();', '}' }, 'Tie.jsql')
  open('Tie.jsql')
  assert(#errors() > 0, 'the tie is not reported')
  table.insert(seen, 'offered: ' .. first_action('SELECT 1', true))
  assert(#errors() == 0, vim.inspect(errors()))

  vim.cmd('bwipeout')
  open('Tie.jsql')
  table.insert(seen, 'after reopening: ' .. first_action('SELECT 1', true))
  table.insert(seen, 'after removal: ' .. (#errors() > 0 and 'errors' or 'none'))

  for _, method in ipairs({ 'semanticTokens/full', 'foldingRange', 'selectionRange' }) do
    local result = ask(method, { positions = { { line = 1, character = 3 } } })
    table.insert(seen, method .. (#(result.data or result) > 0 and ': answered' or ': empty'))
  end
end

local ok, problem = xpcall(session, debug.traceback)
vim.fn.writefile(seen, 'seen')
if not ok then
  io.stderr:write(problem, '\n', table.concat(seen, '\n'), '\n')
end
vim.cmd(ok and 'qall!' or 'cquit')
