// The everyday list. Each result is compared with the same thing found in another way.
import type { Script } from './harness/timing';

export interface Row extends Script {
  readonly name: string;
}

/** `before` is further set-up that only the comparison needs. */
function row(name: string, setup: string, work: string, [found, expected, before = '']: readonly string[]): Row {
  return {
    name,
    setup: `${setup} ${before}`,
    work,
    error: `norm((${found}) - (${expected}), 'fro') / norm(${expected}, 'fro')`,
  };
}

/** These spend their time in array operations. */
export const ARRAY_ROWS: readonly Row[] = [
  row('matrix by vector, once', 'A=rand(2000); x=rand(2000,1);', 'A(1)=A(1)+1; y=A*x;', ['y', "sum(A.*x',2)"]),
  row('power iteration', 'A=rand(500); x=rand(500,1);', 'for k=1:200, x=A*x; x=x/norm(x); end', ['A*x', 'norm(A*x)*x']),
  row(
    'rank-one updates',
    'n=400; A0=rand(n)+n*eye(n);',
    'A=A0; for k=1:n-1, A(k+1:n,k+1:n)=A(k+1:n,k+1:n)-A(k+1:n,k)*A(k,k+1:n)/A(k,k); end',
    ['sum(log(abs(diag(A))))', 'sum(log(svd(A0)))'],
  ),
  row(
    'heat stencil',
    'U=rand(300);',
    'for k=1:100, U(2:end-1,2:end-1)=(U(1:end-2,2:end-1)+U(3:end,2:end-1)+U(2:end-1,1:end-2)+U(2:end-1,3:end))/4; end',
    ['U', 'V', "V=U; for k=1:100, V(2:end-1,2:end-1)=conv2(V,[0 1 0;1 0 1;0 1 0]/4,'valid'); end"],
  ),
  row(
    'gradient descent',
    'X=randn(5000,50); y=double(rand(5000,1)>0.5);',
    "w=zeros(50,1); for k=1:200, w=w-0.001*X'*(1./(1+exp(-X*w))-y); end",
    ['w', "u'", 'u=zeros(1,50); for k=1:200, u=u-sum(X.*(tanh(sum(X.*u,2)/2)/2+0.5-y))/1000; end'],
  ),
  row(
    'population step',
    'B=rand(700,30); I=rand(700); R=rand(700,30); D=rand(30); e=0.1;',
    'for k=1:100, d=B.*(R-I*B)+B*D-B*e; end',
    ['d(:,1)', "b.*(R(:,1)-sum(I.*b',2))+sum(B.*D(:,1)',2)-b*e", 'b=B(:,1);'],
  ),
  row('centre and covariance', 'X=randn(100000,20);', 'Z=(X-mean(X))./std(X); C=cov(Z);', ['C', 'corr(X)']),
  row('tall product', 'X=randn(100000,20); W=rand(20);', 'Y=X*W;', ['Y(:,end)', "sum(X.*W(:,end)',2)"]),
  row('outer product', 'A=rand(1000,8); B=rand(8,1000);', 'C=A*B;', ['sum(C,2)', "sum(A.*sum(B,2)',2)"]),
  row('tall svd', 'X=randn(20000,50);', "[U,S,V]=svd(X,'econ');", ["U*(S*V(end,:)')", 'X(:,end)']),
  row('transpose', 'A=rand(2000);', "B=A';", ['B(:,7)', 'reshape(A(7,:),[],1)']),
  row('sums and maxima', 'A=rand(2000);', 's=sum(A,2); t=sum(A); m=max(A);', [
    "[s' t m]",
    "[(A*ones(2000,1))' ones(1,2000)*A -min(-A)]",
  ]),
  row('mask', 'A=rand(2000);', 'B=A; B(B>0.5)=0;', ['B', 'A.*(A<=0.5)']),
  row('exp and sin', 'A=rand(1500);', 'B=exp(A).*sin(A);', ['B(:,end)', 'imag(exp((1+1i)*A(:,end)))']),
  row('power', 'A=rand(1500);', 'B=A.^1.7;', ['B(:,end)', 'exp(1.7*log(A(:,end)))']),
  row('randn', 'n=1500;', 'B=randn(n);', ['double([abs(mean(B(:)))<0.01 abs(std(B(:))-1)<0.01])', '[1 1]']),
  row('sort', 'x=rand(1e6,1);', '[s,p]=sort(x);', ['[x(p); all(diff(s)>=0); all(accumarray(p,1)==1)]', '[s; 1; 1]']),
  row('median', 'A=rand(100000,20);', 'm=median(A);', ['sum(A<m)', '50000*ones(1,20)']),
  row('unique', 'x=randi(1e5,1e6,1);', 'u=unique(x);', ['u', 'find(accumarray(x,1))']),
  row('ismember', 'x=randi(1e6,1e6,1); y=randi(1e6,1e5,1);', 'u=ismember(x,y);', [
    'double(u)',
    't(x)',
    't=zeros(1e6,1); t(y)=1;',
  ]),
  row('sortrows', 'A=randi(100,200000,3);', 'B=sortrows(A);', ['B*[1e6;1e3;1]', 'sort(A*[1e6;1e3;1])']),
  row('fft', 'x=rand(2^20,1);', 'y=fft(x);', ['y([1 8])', "[sum(x); sum(x.*exp(-14i*pi*(0:2^20-1)'/2^20))]"]),
  row('fft2', 'A=rand(600,800);', 'B=fft2(A);', ['B(3,4)', "exp(-4i*pi*(0:599)/600)*A*exp(-6i*pi*(0:799)'/800)"]),
  row('conv2', 'A=rand(1000); K=rand(5);', "B=conv2(A,K,'same');", [
    'B(9,998)',
    'sum(sum(A(7:11,996:1000).*rot90(K,2)))',
  ]),
  row('kron', 'A=rand(40);', 'B=kron(A,A);', ['B*x(:)', "reshape(A*x*A',[],1)", 'x=rand(40);']),
  row('expm', 'A=rand(300)/30;', 'B=expm(A);', ['B*x', 'z', 'x=rand(300,1); z=x; for k=60:-1:1, z=x+A*z/k; end']),
  row('complex eig', 'A=rand(200)+1i*rand(200);', '[V,D]=eig(A);', ['A*V', 'V*D']),
  row('sparse assembly', 'n=2e5; i=randi(n,1e6,1); j=randi(n,1e6,1); v=rand(1e6,1);', 'S=sparse(i,j,v,n,n);', [
    'S*x',
    'accumarray(i,v.*x(j),[n 1])',
    'x=rand(n,1);',
  ]),
  row(
    'sparse by vector',
    'n=300; e=ones(n,1); T=spdiags([-e 2*e -e],-1:1,n,n); S=kron(T,speye(n))+kron(speye(n),T); x=rand(n*n,1);',
    'for k=1:100, y=S*x; end',
    ['y', "reshape(conv2(reshape(x,n,n),[0 -1 0;-1 4 -1;0 -1 0],'same'),[],1)"],
  ),
  row('tridiagonal', 'n=1e6; e=ones(n,1); T=spdiags([-e 3*e -e],-1:1,n,n);', 'x=T\\e;', [
    "conv(x,[-1;3;-1],'same')",
    'e',
  ]),
  row('growing a vector', 'n=20000;', 'v=[]; for k=1:n, v=[v k]; end', ['v', '1:n']),
];

/** These spend theirs in the interpreter. */
export const LOOP_ROWS: readonly Row[] = [
  row('3x3 products', 'R=[0 1 0;0 0 1;1 0 0]; v=[1;2;3];', 'for k=1:50000, v=R*v+0.001*v; v=v/norm(v); end', [
    'v',
    'u/norm(u)',
    'u=((R+0.001*eye(3))/1.001)^50000*[1;2;3];',
  ]),
  row('4x4 solves', 'A=rand(4)+4*eye(4); b=rand(4,1);', 'for k=1:20000, x=A\\b; end', ['A*x', 'b']),
  row(
    'row elimination',
    'n=200; A0=rand(n)+n*eye(n);',
    'A=A0; for k=1:n-1, for i=k+1:n, A(i,k:n)=A(i,k:n)-A(i,k)/A(k,k)*A(k,k:n); end; end',
    ['sum(log(abs(diag(A))))+norm(tril(A,-1),1)', 'sum(log(svd(A0)))'],
  ),
  row(
    'Gram-Schmidt',
    'n=200; A=rand(n);',
    "Q=zeros(n); for j=1:n, v=A(:,j); for i=1:j-1, v=v-(Q(:,i)'*v)*Q(:,i); end; Q(:,j)=v/norm(v); end",
    ["Q*triu(Q'*A)", 'A'],
  ),
  row('function calls', 'f=@(x) x.^2-cos(x);', 's=0; for k=1:100000, s=s+f(k/1e5); end', [
    's',
    'sum(t.^2-cos(t))',
    't=(1:100000)/1e5;',
  ]),
  // The expected point is Octave's.
  row(
    'Runge-Kutta',
    'f=@(y) [10*(y(2)-y(1)); y(1)*(28-y(3))-y(2); y(1)*y(2)-8/3*y(3)];',
    'y=[1;1;1]; h=0.001; for k=1:5000, a=f(y); b=f(y+h/2*a); c=f(y+h/2*b); d=f(y+h*c); y=y+h/6*(a+2*b+2*c+d); end',
    ['y', '[-6.5121137022055793; -6.9740427851029683; 23.924129585300882]'],
  ),
];
