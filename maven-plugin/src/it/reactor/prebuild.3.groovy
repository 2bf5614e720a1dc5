assert context.generated().contains(' first()')
