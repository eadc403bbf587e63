"""The workbench without its transport: `question.read_question` takes a request in, and `replies.reply_to` answers."""
