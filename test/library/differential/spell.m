function s = spell(x)
  % A value as one line of words: its class unless that is double, its size, and its entries.
  dims = sprintf('%dx', size(x));
  dims = dims(1:end-1);
  if is_function_handle(x) || isa(x, 'inline')
    s = 'function';
  elseif iscell(x)
    items = cellfun(@(item) [' ' spell(item)], x, 'UniformOutput', false);
    s = ['cell ' dims items{:}];
  elseif isstruct(x)
    s = ['struct ' dims];
    for name = fieldnames(x)'
      s = [s ' .' name{1}];
      for k = 1:numel(x)
        s = [s ' ' spell(x(k).(name{1}))];
      end
    end
  elseif ischar(x)
    s = ['char ' dims ' "' sprintf('%02x', double(x)) '"'];
  else
    entries = full(double(x(:)));
    if iscomplex(x)
      s = ['complex ' dims];
      entries = [real(entries) imag(entries)]';
    elseif isa(x, 'double')
      s = dims;
    else
      s = [class(x) ' ' dims];
    end
    if ~isempty(x)
      s = [s sprintf(' %.15g', entries)];
    end
  end
end
